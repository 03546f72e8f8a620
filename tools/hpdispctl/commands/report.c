// SPDX-License-Identifier: GPL-2.0
/*
 * All that a bug report needs. Users post it in public, so it prints only what it names:
 * never a text, a picture or a glyph, nor the host's name or a serial number.
 */
#include <errno.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../settings/settings.h"
#include "../system/system.h"
#include "commands.h"

#define LOG_LINES	60

/* The facts are gathered first, since what is wrong with them is printed before them. */
struct report {
	struct strings wrong, unread, facts;
};

#define ADD(list, ...)	strings_add(list, text(__VA_ARGS__))

static void could_not_read(struct report *r, const char *what, int error)
{
	const char *line = text("%s: %s%s", what, strerror(error),
				error == EACCES || error == EPERM ? "; run this with sudo" : "");

	for (size_t i = 0; i < r->unread.count; i++)
		if (!strcmp(r->unread.at[i], line))
			return;
	strings_add(&r->unread, line);
}

/* The rest of the line that starts with @key, or an empty string */
static const char *value_in(const char *lines, const char *key)
{
	const char *found = strstr(text("\n%s", lines), text("\n%s", key));

	if (!found)
		return "";
	found += 1 + strlen(key);
	return text("%.*s", (int)strcspn(found, "\n"), found);
}

static void add_system(struct report *r)
{
	struct strings modules = paths_like("%s/module/{hpdisp,hpdisp/holders/*,%s}", sysfs_root(),
					    "gpio_shift_register");
	struct strings dkms = paths_like("%s/[0-9]*", system_path("/var/lib/dkms/hpdisp"));
	const char *tree = path_behind(sysfs_root(), DEVICE_TREE), *names = "";
	char release[VALUE_SIZE];
	struct utsname kernel;

	uname(&kernel);
	sysfs_read(system_path("/etc/os-release"), release, sizeof(release));
	for (size_t i = 0; i < modules.count; i++)
		names = text("%s %s", names, basename(modules.at[i]));

	ADD(&r->facts, "\nVersions\n  hpdispctl: %s", HPDISP_VERSION);
	for (size_t i = 0; i < dkms.count; i++)
		ADD(&r->facts, "  DKMS: %s", basename(dkms.at[i]));
	ADD(&r->facts, "  modules loaded:%s", *names ? names : " none");
	ADD(&r->facts, "  kernel: %s %s %s", kernel.release, kernel.version, kernel.machine);
	ADD(&r->facts, "  system: %s", *release ? value_in(release, "PRETTY_NAME=") : "unknown");
	if (*tree)
		ADD(&r->facts, "\nBoard\n  %s (%s)", first_line(tree, "model"),
		    first_line(tree, "compatible"));
}

/* Flags and numbers. Of strings, the boot message is private, and the rest are told elsewhere. */
static void add_properties(struct report *r, const struct node *node)
{
	struct strings paths = paths_like("%s/{%s,%s}", node->path,
					  "avago*,display-*,*-frequency,*-hz,*-supply,pwms,reg",
					  "rotation,default-brightness,retain-*,linux?charlcd");

	for (size_t i = 0; i < paths.count; i++) {
		const char *name = basename(paths.at[i]), *line = name;
		uint32_t *cells;
		int count = tree_cells(node->path, name, &cells);

		for (int n = 0; n < count; n++)
			line = text("%s%s %u", line, n ? "" : ":", cells[n]);
		ADD(&r->facts, "  %s", line);
	}
}

static void add_node(struct report *r, const struct node *node)
{
	size_t root = strlen(path_behind(sysfs_root(), DEVICE_TREE));

	ADD(&r->facts, "\nNode %s\n  compatible: %s\n  bound: %s", node->path + root,
	    node->compatible, node->display ? node->display : "no");
	add_properties(r, node);

	for (const struct line *line = lines_of(node->path); line; line = line->next) {
		const char *state = line->owner ? text("held by %s", line->owner) : "free";

		if (line->error == -ENODEV) {
			state = "no driver";
		} else if (line->error) {
			state = "owner unknown";
			could_not_read(r, "the lines' owners", -line->error);
		}
		ADD(&r->facts, "  %s %d: %s%s, %s", line->property, line->index, line_place(line),
		    line->active_low ? ", active low" : "", state);
	}
}

static void add_attr(struct report *r, const struct display *disp, const char *attr)
{
	char value[VALUE_SIZE];
	int ret = attr_read(disp, attr, value, sizeof(value));

	if (ret >= 0)
		ADD(&r->facts, "  %s: %.*s", attr, (int)strcspn(value, "\n"), value);
	else if (ret != -ENOENT)
		could_not_read(r, text("%s's %s", disp->name, attr), -ret);
}

static void add_counters(struct report *r, const struct display *disp)
{
	char counters[VALUE_SIZE], *rest = counters, *line;
	int ret = sysfs_read(text("%s/kernel/debug/hpdisp/%s", sysfs_root(), disp->name), counters,
			     sizeof(counters));
	const char *overruns = value_in(counters, "overruns: ");

	if (ret < 0)
		could_not_read(r, "the counters in debugfs, such as overruns", -ret);
	if (*overruns && strcmp(overruns, "0"))
		ADD(&r->wrong, "%s: columns were lit too long (overruns: %s, longest: %s us); %s",
		    disp->name, overruns, value_in(counters, "longest_light_us: "),
		    "see safety.md in the manual");
	while ((line = strsep(&rest, "\n")) && *line)
		ADD(&r->facts, "  %s", line);
}

static void judge_display(struct report *r, const struct display *disp)
{
	int level = attr_number(disp, "brightness");
	int actual = attr_number(disp, "actual_brightness");
	const char *dark = why_dark(disp);
	char verdict[16];

	if (!attr_exists(disp, "kind"))
		ADD(&r->wrong, "%s: its modules are older than this tool; reboot", disp->name);
	if (access(attr_path(disp, "text"), W_OK))
		ADD(&r->wrong, "%s: cannot be written: %s", disp->name,
		    errno == EROFS ? mount_advice(disp) : GROUP_ADVICE);
	if (dark)
		ADD(&r->wrong, "%s: is dark, since %s", disp->name, dark);
	if (actual > 0 && actual < level)
		ADD(&r->wrong, "%s: the power guard holds its brightness at %d", disp->name,
		    actual);
	attr_read(disp, "self_test", verdict, sizeof(verdict));
	if (!strcmp(verdict, "fail\n"))
		ADD(&r->wrong, "%s: failed its last self-test", disp->name);
}

static void add_display(struct report *r, const struct display *disp)
{
	static const char * const attrs[] = {
		"label", "kind", "columns", "rows", "self_test", "flash", "blink", "max_brightness",
		"actual_brightness",
	};

	ADD(&r->facts, "\nDisplay %s", disp->name);
	for (int i = 0; i < COUNT(attrs); i++)
		add_attr(r, disp, attrs[i]);
	for (int i = 0; i < PLAIN_SETTINGS; i++)
		add_attr(r, disp, setting_name(i));
	add_counters(r, disp);
	judge_display(r, disp);
}

/* The last line of each kind. A refusal is no fault, and a failed probe is told by its node. */
static void judge_log(struct report *r, const struct strings *log)
{
	static const char * const alarms[] = {
		"stuck on", "could keep a column on", "can protect the part", "wiring too slow",
		": failed with ", "cannot blank", "cannot switch it off",
	};

	for (int n = 0; n < COUNT(alarms); n++) {
		size_t i = log->count;

		while (i && !strstr(log->at[i - 1], alarms[n]))
			i--;
		if (i)
			ADD(&r->wrong, "in the log: %s", log->at[i - 1]);
	}
}

static void add_log(struct report *r)
{
	struct strings log;
	int error = log_read(&log);

	if (error) {
		could_not_read(r, "the kernel's log", -error);
		return;
	}
	ADD(&r->facts, "\nLog%s", log.count ? "" : "\n  The drivers have logged nothing.");
	for (size_t i = 0; i < log.count; i++) {
		if (i < LOG_LINES / 2 || i + LOG_LINES / 2 >= log.count)
			ADD(&r->facts, "  %s", log.at[i]);
		else if (i == LOG_LINES / 2)
			ADD(&r->facts, "  (%zu lines are left out)", log.count - LOG_LINES);
	}
	judge_log(r, &log);
}

static void print(const struct strings *lines, const char *indent)
{
	for (size_t i = 0; i < lines->count; i++)
		printf("%s%s\n", indent, lines->at[i]);
}

enum status cmd_report(const struct display *list, int count, const struct request *req)
{
	const struct node *nodes = nodes_find();
	struct report r = { };

	(void)req;
	absences_find(nodes, count, &r.wrong);
	add_system(&r);
	for (const struct node *node = nodes; node; node = node->next)
		add_node(&r, node);
	for (int i = 0; i < count; i++)
		add_display(&r, &list[i]);
	add_log(&r);

	puts(r.wrong.count ? "What is wrong" : "Nothing was found wrong.");
	print(&r.wrong, "  ");
	if (r.unread.count)
		puts("\nWhat could not be read");
	print(&r.unread, "  ");
	print(&r.facts, "");
	return OK;
}
