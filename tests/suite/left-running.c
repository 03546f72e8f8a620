// SPDX-License-Identifier: GPL-2.0
/* hpdispctl when nobody watches: saved settings, stale readings, unseen notices, and the report */

#include <sched.h>
#include <sys/mount.h>

#include "../harness/lines.h"
#include "commands.h"

#define STATE		"/var/lib/hpdisp"
#define MEMBER		1000
#define OTHER_MEMBER	1001

static void own_mounts(void)
{
	CHECK_EQ(unshare(CLONE_NEWNS), 0);
}

/* As packaging/hpdisp.tmpfiles makes it, on a disk of 16 KiB that ends with the case */
static void make_state(void)
{
	own_mounts();
	CHECK_EQ(shell("mkdir -p " STATE), 0);
	CHECK_EQ(mount("state", STATE, "tmpfs", 0, "size=16k,mode=755"), 0);
	CHECK_EQ(shell("cd " STATE " && mkdir saved && chgrp %d saved && chmod 2775 saved && %s",
		       USERS, "ln -s saved/settings settings"), 0);
}

static int run_as(uid_t user, const char *command)
{
	return pump_until_exit(start_as(user, command));
}

TEST(saved_settings_follow_their_display_to_another_number)
{
	static const u8 glyph[7] = { 1, 3, 7, 15, 31, 0, 21 };
	struct board *named = board(FULL_211X "label:\"desk\" ~soc");
	struct board *plain = board(FULL_HDLX "~sim");

	make_state();
	define_glyph(named, 9, glyph);
	PUT(named, "brightness", "4");
	PUT(named, "scroll_step_ms", "0");
	PUT(plain, "brightness", "2");
	CHECK_EQ(run_as(MEMBER, "umask 077; hpdispctl save"), 0);

	board_unbind(named);
	PUT(plain, "brightness", "5");
	CHECK_EQ(run_as(OTHER_MEMBER, "hpdispctl save"), 0);
	board_unbind(plain);

	CHECK_EQ(board_bind(plain), 0);
	CHECK_EQ(board_bind(named), 0);
	CHECK_STR(named->name, "hpdisp1");
	CHECK_EQ(run("hpdispctl -d hpdisp0 restore && hpdispctl -d hpdisp1 restore"), 0);
	CHECK_STR(read_file(OUTPUT), "");
	PUT(named, "text", "\ue009 and a long text");
	PUT(plain, "text", "HI");
	pump_for(1200);
	SHOWS(named, "\ue009 and a");
	CHECK_EQ(cell_at(named, 0).permille, 400);
	CHECK_EQ(cell_at(plain, 0).permille, 270);
}

TEST_ON(a_full_disk_loses_no_settings, ONE(FULL_211X "~soc"))
{
	make_state();
	PUT(b, "brightness", "4");
	CHECK_EQ(run("hpdispctl save"), 0);
	CHECK(shell("cat /dev/zero >" STATE "/filler 2>/dev/null"));
	PUT(b, "brightness", "1");
	CHECK_EQ(run("hpdispctl save"), EXIT_FAILED);
	SAID("No space left");
	CHECK_EQ(run("ls -A " STATE "/saved"), 0);
	CHECK_STR(read_file(OUTPUT), "settings");

	CHECK_EQ(run("hpdispctl restore && hpdispctl text HI"), 0);
	CHECK_EQ(cell_at(b, 0).permille, 400);
}

TEST_ON(nothing_in_the_place_of_the_settings_is_followed, ONE(FULL_211X "label:\"desk\" ~soc"))
{
	static const char * const makers[] = {
		"ln -s ../own", "ln -s ../absent", "ln ../own", "mkfifo", "mkdir",
	};
	const char *own = "hpdisp-settings 1\ndisplay desk\nbrightness 1";

	make_state();
	CHECK_EQ(shell("echo '%s' >" STATE "/own", own), 0);
	for (size_t i = 0; i < ARRAY_LENGTH(makers); i++) {
		context("%s", makers[i]);
		CHECK_EQ(shell("cd " STATE "/saved && rm -rf ./* && %s settings", makers[i]), 0);
		CHECK_EQ(run("hpdispctl restore"), EXIT_REFUSED);
		CHECK_EQ(run("hpdispctl save"), EXIT_REFUSED);
		SAID("remove it");
	}
	CHECK_STR(read_file(STATE "/own"), own);
	CHECK(access(STATE "/absent", F_OK));
	PUT(b, "text", "HI");
	CHECK_EQ(cell_at(b, 0).permille, 1000);
}

TEST_ON(settings_of_another_kind_of_display_are_named, ONE(HPDL_1414 "label:\"desk\" ~soc"))
{
	CHECK_EQ(shell("printf '%%s\\n' 'hpdisp-settings 1' 'display desk' 'brightness 7' %s",
		       "'udc/0 1 2 3 4 5 6 7' 'scroll_mode up' 'scroll_step_ms 0' >/tmp/saved"), 0);
	CHECK_EQ(run("hpdispctl restore /tmp/saved"), EXIT_REFUSED);
	SAID("line 3: 'brightness 7' is left out: hpdisp0 has the levels 0 to 1");
	SAID("line 4: 'udc/0 1 2 3 4 5 6 7' is left out: hpdisp0 has no such setting");
	SAID("line 5: 'scroll_mode up' is left out: hpdisp0 refuses that value");
	PUT(b, "text", "STANDS STILL");
	pump_for(1200);
	SHOWS(b, "STANDS S");
}

/* Half a line is not a reading, and two lines in one read() are two. */
TEST_ON(a_reading_expires, ONE(RIGHT_078X "~soc"))
{
	const char *lines = "printf '20\\n21\\n'; sleep 1; printf 2; sleep 2; echo 3; sleep 1";
	pid_t pid = start(format("{ %s; echo 24; } | hpdispctl follow --expire 2", lines));

	comes_to_show(b, "  21");
	pump_for(1700);
	SHOWS(b, "  21");
	pump_for(600);
	SHOWS(b, "----");
	comes_to_show(b, "  23");
	comes_to_show(b, "  24");
	pump_for(1700);
	SHOWS(b, "  24");
	CHECK_EQ(pump_until_exit(pid), 0);
	SHOWS(b, "----");
}

TEST_ON(a_notice_that_cannot_be_read_is_not_done, ONE(HPDL_1414 "~soc"))
{
	PUT(b, "notice_ms", "300");
	PUT(b, "scroll_step_ms", "0");
	CHECK_EQ(run("hpdispctl notice Garage door is open"), EXIT_CANNOT);
	SAID("scrolling is off");
	CHECK_EQ(run("hpdispctl notice Straßen"), 0);
	CHECK_EQ(run("hpdispctl notice Straßen!"), EXIT_CANNOT);
	DEV(b, "\e[Ld");
	CHECK_EQ(run("hpdispctl notice --brightness max POST"), EXIT_CANNOT);
	SAID("turned it off");
	PUT(b, "brightness", "0");
	CHECK_EQ(run("hpdispctl notice POST"), EXIT_CANNOT);
	SAID("--brightness");
}

TEST_ON(a_notice_lights_the_display_for_its_length, ONE(FULL_211X "~soc"))
{
	PUT(b, "text", "UNDER");
	PUT(b, "brightness", "0");
	for (int killed = 0; killed <= 1; killed++) {
		pid_t pid = start("exec hpdispctl notice --brightness 4 Garage door");

		comes_to_show(b, "age door");
		CHECK_EQ(cell_at(b, 0).permille, 400);
		CHECK_EQ(killed ? terminate(pid) : pump_until_exit(pid), killed ? -1 : 0);
		SHOWS(b, "");
	}
}

TEST_ON(clear_says_how_to_end_a_notice, ONE(HPDL_1414 "~soc"))
{
	CHECK_EQ(run("hpdispctl clear"), 0);
	CHECK_STR(read_file(OUTPUT), "");
	PUT(b, "notice_ms", "600000");
	PUT(b, "notice", "STUCK");
	CHECK_EQ(run("hpdispctl clear"), 0);
	SAID("to end it: ");
	SHOWS(b, "STUCK");
	CHECK_EQ(run(strdup(strstr(read_file(OUTPUT), "hpdispctl -d"))), 0);
	SHOWS(b, "");
}

/* Each text takes other cells on some ROM than on the rest. */
TEST_ON(aligned_text_ends_in_the_last_cell,
	SAMPLES({ "1414", HPDL_1414 "~soc" }, { "211x", FULL_211X "~soc" },
		{ "211x-rom", BARE_211X "~soc" }, { "211x-turned", FULL_211X "rotation:180 ~soc" },
		{ "212x-rom", KANA_211X "data=7 ~soc" }, { "hdlx", FULL_HDLX "~soc" },
		{ "253x-rom", "avago,hdsp-2531 data=7 address=3 chip-enable ~soc" },
		{ "hcms", FULL_HCMS "~soc" }))
{
	static const char * const texts[] = {
		"2¾ k", "ドア", "1²", "ßÆ℃", "θ→£",
		"10⁴", "Ж👩‍🚀",
		"\e[1me\u0301\e[m", "caf\xe9",
	};
	int last = strstr(b->spec, "rotation") ? 0 : 7;
	struct model_cell mark, cell;

	PUT(b, "text", "       H");
	settle(b);
	mark = cell_at(b, last);
	CHECK(mark.ch != ' ');
	for (size_t i = 0; i < ARRAY_LENGTH(texts); i++) {
		context("%s", texts[i]);
		CHECK_EQ(run(format("hpdispctl text --align right '%sH'", texts[i])), 0);
		settle(b);
		cell = cell_at(b, last);
		CHECK(cell.ch == mark.ch && !memcmp(cell.dots, mark.dots, sizeof(mark.dots)));
	}
}

TEST(a_display_whose_pins_are_taken_is_named)
{
	struct board *b = board_wire(HPDL_1414 "data=7@soc.0 ~soc");
	struct board *wrong = board_wire(HPDL_1414 "data=6 ~sim");
	const unsigned int taken = 2;
	const int level = 0;

	board(RIGHT_078X "~soc2");
	CHECK_EQ(run("hpdispctl list >/dev/null"), 0);
	CHECK_STR(read_file(OUTPUT), "");

	CHECK(lines_request(RIG_SOC, &taken, &level, 1));
	board_apply(b);
	board_apply(wrong);
	CHECK_EQ(run("hpdispctl list"), 0);
	SAID("hdsp-0781, 4 x 1");
	SAID("data-gpios needs line 2 of");
	SAID(format("which is taken by %s", line_info(RIG_SOC, taken).consumer));
	SAID("failed: data-gpios: expected 7 lines, found 6");

	CHECK_EQ(run("hpdispctl -d 1 text HI"), EXIT_NO_DISPLAY);
	SAID(format("which is taken by %s", line_info(RIG_SOC, taken).consumer));
	CHECK_EQ(run("hpdispctl report | sed '/^$/q'"), 0);
	SAID("What is wrong\n  the probe of");
	SAID(format("which is taken by %s", line_info(RIG_SOC, taken).consumer));
}

TEST_ON(the_mount_that_a_container_needs_is_named, ONE(HPDL_1414 "~soc"))
{
	const char *folder = realpath(b->sysfs, NULL);

	own_mounts();
	CHECK_EQ(mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND | MS_RDONLY, NULL), 0);
	CHECK_EQ(run("hpdispctl text HI"), EXIT_FAILED);
	SAID(format("-v %s:%s", folder, folder));

	CHECK_EQ(mount(folder, folder, NULL, MS_BIND, NULL), 0);
	CHECK_EQ(mount(NULL, folder, NULL, MS_REMOUNT | MS_BIND, NULL), 0);
	CHECK_EQ(run("hpdispctl text HI"), 0);
	SHOWS(b, "HI");
	CHECK_EQ(mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND, NULL), 0);
}

TEST(the_report_has_the_facts_and_nothing_private)
{
	struct board *digits = board(RIGHT_078X "linux,boot-message:\"7391\" ~sim");
	struct board *b = board(FULL_200X "~soc");

	CHECK_EQ(sethostname("secret-host", 11), 0);
	PUT(b, "text", "secret");
	PUT(b, "brightness", "0");
	CHECK_EQ(try_put(digits, "text", "secret"), EINVAL);
	settle(b);
	start_counting(b);

	CHECK_EQ(run("hpdispctl report"), 0);
	SAID("What is wrong\n  hpdisp1: is dark");
	SAID("compatible: infineon,hdsp-2002lp\n  bound: hpdisp1");
	SAID("held by hdsp200x:column");
	SAID("scroll_step_ms: 500");
	SAID(timing_matters() ? "late_frames: 0" : "late_frames: ");
	SAID("auxdisplay hpdisp0: text: ");
	CHECK(!said("secret") && !said(": 7391") && !said("could not be read"));
	CHECK_EQ(pin_counts.calls, 0);

	CHECK_EQ(run_as(MEMBER, "hpdispctl report"), 0);
	SAID("What could not be read\n  the lines' owners: Permission denied; run this with sudo");
	SAID("overruns: Permission denied");
	SAID("bound: hpdisp1");
}
