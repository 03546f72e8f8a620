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

#include "install.h"
#include "lib/memory.h"

#define OVERLAY_PREFIX	"hpdisp-"

/* @overlay is the file's name without ".dtbo". */
struct boot_loader {
	bool (*recognise)(struct system *sys);
	/* Adds each string that makes a path when the file's name is appended. */
	void (*places)(struct system *sys, struct strings *places);
	void (*enable)(struct system *sys, const char *overlay);
	void (*disable)(struct system *sys, const char *overlay);
	/* NULL if the boot files do not say. */
	const char *(*base_tree)(struct system *sys);
	/* An overlay that does not fit the tree does more harm than being skipped. */
	bool fragile;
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
void plan_edit(struct system *sys, const char *path, const struct strings *lines);
void plan_undo(struct system *sys, const char *path, const struct strings *lines);
const char *backup_of(const char *path);
int commit_changes(struct system *sys);

/* trees.c */
void *read_tree(struct system *sys, const char *path, size_t *size);
bool fits_tree(struct system *sys, const void *blob, size_t size);
bool is_renumbered(struct system *sys, const void *blob, const char *release);

/* running.c: each says whether the running kernel is now as the next boot will be. */
bool load_now(struct system *sys, const char *overlay, const void *blob, size_t size,
	      bool was_installed);
bool unload_now(struct system *sys, const char *overlay);

#endif
