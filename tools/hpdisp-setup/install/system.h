/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the files of this folder share.
 *
 * A boot loader's file says where overlays go and which lines name them. It only
 * plans changes, and commit_changes() then makes all of them or none.
 *
 * Paths are as the system itself sees them, without the image's root.
 */
#ifndef INSTALL_SYSTEM_H
#define INSTALL_SYSTEM_H

#include "../board/merge.h"
#include "install.h"
#include "lib/memory.h"

#define OVERLAY_PREFIX	"hpdisp-"

struct boot_loader {
	enum merger merger;
	bool (*recognise)(struct system *sys);
	/* Optional. False if it hands over to another boot loader. */
	bool (*starts_kernel)(struct system *sys);
	/*
	 * Adds each string that makes a path when the file's name is appended: those
	 * where @overlay belongs or, if that is NULL, all where one may be.
	 */
	void (*places)(struct system *sys, const struct installed_overlay *overlay,
		       struct strings *places);
	/* Returns NULL, or the words of misfit() if no boot can have the overlay. */
	const char *(*enable)(struct system *sys, const struct installed_overlay *overlay);
	/* @overlay is the file's name without ".dtbo". */
	void (*disable)(struct system *sys, const char *overlay);
	/* The tree of the next boot, or the folder that it is picked from. May be NULL. */
	const char *(*trees)(struct system *sys);
	/* Optional. The files that the next boot applies before ours. */
	struct strings (*owners_overlays)(struct system *sys);
};

extern const struct boot_loader raspberry_pi_loader, extlinux_loader, armbian_loader;

struct system {
	const char *root;			/* "" for the running system */
	const struct boot_loader *loader;	/* NULL if none was recognised */
	const char *obstacle;			/* why not, if that is known */
	const char *unreadable;			/* a file that was to be edited, and why */
	struct change *changes;
};

/* files.c */
const char *host_path(struct system *sys, const char *path);
bool path_exists(struct system *sys, const char *path);
struct strings matching_paths(struct system *sys, const char *folder, const char *pattern);
char *file_contents(struct system *sys, const char *path, size_t *size);
bool file_mentions(struct system *sys, const char *path, const char *words);
bool file_equals(struct system *sys, const char *path, const void *data, size_t size);
int write_and_close(int fd, const void *data, size_t size);

/* config-lines.c: a line keeps its line end. To delete one, make it "". */
struct strings read_lines(struct system *sys, const char *path);
const char *join_lines(const struct strings *lines);
void insert_line(struct strings *lines, size_t after, const char *text);
void append_line(struct strings *lines, const char *text);
const char *line_text(const char *line);
const char *line_value(const char *line, const char *key);
const char *find_word(const char *line, const char *word);
const char *add_word(const char *line, const char *word);
const char *drop_word(const char *line, const char *word);

/* changes.c */
void plan_write(struct system *sys, const char *path, const void *data, size_t size);
void plan_delete(struct system *sys, const char *path);
void plan_delete_last(struct system *sys, const char *path);
void plan_edit(struct system *sys, const char *path, const struct strings *lines);
void plan_undo(struct system *sys, const char *path, const struct strings *lines);
const char *backup_of(const char *path);
int commit_changes(struct system *sys);

/* trees.c */
void *read_tree(struct system *sys, const char *path, size_t *size);
const char *board_of(const void *tree);
const char *booted_board(struct system *sys);
/*
 * Each says in words, which start with "does not fit", why an overlay must not meet the
 * board's tree, or returns NULL. @trees is a file, a folder or NULL, and @earlier has the
 * overlays that are applied first, or is NULL if they are not known. @release is a kernel's.
 */
const char *misfit(struct system *sys, const struct installed_overlay *overlay, const char *trees,
		   const struct strings *earlier);
const char *misfit_under(struct system *sys, const struct installed_overlay *overlay,
			 const char *release);

/* store.c */
char *overlay_name(const char *file);
/* The name of a node that is in the tree for as long as the overlay is */
const char *overlay_device(const void *blob);
bool store_has(struct system *sys, const char *name);
/* False, with a message, if the overlay seems to take the place of another display's */
bool store_admits(struct system *sys, const struct installed_overlay *overlay);
/* Returns whether the record of its origin changes. */
bool plan_store(struct system *sys, const struct installed_overlay *overlay);
void plan_forget(struct system *sys, const char *name);
void store_tidy(struct system *sys);

/* running.c: each says whether the running kernel is now as the next boot will be. */
bool load_now(struct system *sys, const char *overlay, const void *blob, size_t size,
	      bool was_installed);
bool unload_now(struct system *sys, const char *overlay);

#endif
