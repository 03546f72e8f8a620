/* SPDX-License-Identifier: GPL-2.0 */
/* A display as sysfs shows it, which is all that hpdispctl ever touches */
#ifndef HPDISPCTL_DISPLAY_H
#define HPDISPCTL_DISPLAY_H

#include <sys/types.h>

#include "../contract/status.h"

#define MAX_TEXT	2048
#define MAX_CELLS	512
#define MAX_SETTLE_NS	5000
#define VALUE_SIZE	4097	/* any attribute, and a NUL */
#define ATTR_SIZE	24	/* the name of one that can be written */

#define GROUP_ADVICE	"use sudo, or join the group hpdisp and log in again"

enum kind {
	KIND_UNKNOWN,
	KIND_MATRIX,
	KIND_SEGMENTS,
	KIND_DECIMAL,
	KIND_HEXADECIMAL,
	KIND_OVER_RANGE,
};

enum rom { ROM_NONE, ROM_ASCII, ROM_KATAKANA };
enum points { POINTS_NONE, POINTS_LEFT, POINTS_RIGHT };

struct part {
	enum kind kind;
	enum rom rom;
	enum points points;
	int module_chars;
	int self_test_ms;
	bool multiplexed;	/* by the host, a column at a time */
};

struct display {
	int number;
	char name[24];
	char label[256];
	bool labelled;		/* by its node; else the label is the device's name */
	char node[256];		/* the path in the device tree */
	ino_t folder;		/* differs each time that a display is bound */
	char compatible[64];
	struct part part;
	bool draws;		/* the font and the user's glyphs */
	int columns, rows;
};

/* An attribute's contents, kept to be written back */
struct saved {
	char attr[ATTR_SIZE];
	char value[VALUE_SIZE];
	int size;
};

/* Each file below uses only those before it. */

/* sysfs.c: those that return int give a negative errno, and print nothing. */
const char *sysfs_root(void);
const char *system_path(const char *path);
int sysfs_read(const char *path, char *buf, size_t size);
const char *attr_path(const struct display *disp, const char *attr);
bool attr_exists(const struct display *disp, const char *attr);
int attr_read(const struct display *disp, const char *attr, char *buf, size_t size);
int attr_write(const struct display *disp, const char *attr, const char *value, size_t size);
int attr_write_number(const struct display *disp, const char *attr, int number);
int attr_number(const struct display *disp, const char *attr);
bool node_has(const struct display *disp, const char *property);
int node_read(const struct display *disp, const char *property, char *buf, size_t size);
bool node_is_disabled(const char *path);

/* first-release.c */
void first_release_describe(const struct display *disp, struct part *part);
const char *first_release_module(const char *compatible);

/* part.c */
void part_describe(const struct display *disp, struct part *part);
bool part_is_numeric(const struct part *part);
const char *part_shows(const struct part *part);
bool pads_with_zeros(const struct display *disp);
bool has_over_range(const struct display *disp);
bool over_range_has(const struct display *disp, const char *property);

/* errors.c */
const char *why_dark(const struct display *disp);
const char *mount_advice(const struct display *disp);
enum status explain(const struct display *disp, const char *attr, int error);

/* attr.c */
enum status attr_get(const struct display *disp, const char *attr, char value[VALUE_SIZE]);
enum status attr_print(const struct display *disp, const char *attr);
enum status attr_set(const struct display *disp, const char *attr, const char *value);
enum status attr_set_number(const struct display *disp, const char *attr, int number);
enum status attr_save(const struct display *disp, const char *attr, struct saved *saved);
enum status attr_restore(const struct display *disp, const struct saved *saved);

/* udc.c */
const char *udc_attr(int slot);
enum status udc_read(const struct display *disp, int slot, uint8_t *rows);
enum status udc_write(const struct display *disp, int slot, const uint8_t *rows);

/* find.c */
int displays_list(struct display **list, int *count);
bool display_is_there(const struct display *disp);
bool display_find_again(struct display *disp);
enum status display_choose(const char *wanted, struct display *list, int *count);

#endif
