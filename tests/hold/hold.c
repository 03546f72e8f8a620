// SPDX-License-Identifier: GPL-2.0
/*
 * Runs on an emulated Pi Zero with displays.dtso. A real-time task stands for the thread
 * that ends a neighbour's light: it wakes again and again, and notes how late it is.
 */

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "../bench/pi/common.h"

#define LIMIT_NS	(500 * US)
#define NAP_NS		(50 * US)
#define ROWS		64
#define TEXT_BYTES	2048

static long long *worst_ns;
static long long longest_ns;
static const char *longest_in;

/* A hold may begin as a nap does, so the nap counts as part of it. */
static void watch(void)
{
	const struct timespec nap = { .tv_nsec = NAP_NS };

	worst_ns = mmap(NULL, sizeof(*worst_ns), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
			-1, 0);
	if (fork()) {
		usleep(5000);
		return;
	}

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	CHECK(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 99 }));
	for (long long last = now_ns(), now;; last = now) {
		nanosleep(&nap, NULL);
		now = now_ns();
		if (now - last > *worst_ns)
			*worst_ns = now - last;
	}
}

static void note_hold(const char *what)
{
	usleep(1000);
	if (*worst_ns > longest_ns) {
		longest_ns = *worst_ns;
		longest_in = what;
	}
}

static void put_bytes(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY);

	context("%s", path);
	*worst_ns = 0;
	CHECK_EQ(write(fd, bytes, size), size);
	note_hold(path);
	close(fd);
}

static void get(const char *path)
{
	int fd = open(path, O_RDONLY);
	char page[4096];

	*worst_ns = 0;
	CHECK_MIN(read(fd, page, sizeof(page)), 1);
	note_hold(path);
	close(fd);
}

/* Comes last, so that a case that fails has still freed the pins for the next. */
static void judge(void)
{
	context("%s", longest_in);
	note("%lld us at most, in %s", longest_ns / US, longest_in);
	CHECK_IN(longest_ns, NAP_NS, LIMIT_NS);
}

static void put(const char *name, const char *value)
{
	put_bytes(format(DISPLAY "/%s", name), value, strlen(value));
}

static void drive(const char *driver, const char *verb, const char *node)
{
	put_bytes(format("/sys/bus/platform/drivers/%s/%s", driver, verb), node, strlen(node));
}

static void load(const char *modules)
{
	struct utsname kernel;

	CHECK(!uname(&kernel) && !strstr(kernel.version, "PREEMPT"));
	finish_booting();
	CHECK_EQ(shell("echo 0 >/sys/bus/platform/drivers_autoprobe"), 0);
	CHECK_EQ(shell("modprobe -a %s", modules), 0);
	watch();
}

static const char *repeated(const char *piece)
{
	char *text = format("%*s", TEXT_BYTES, "");
	size_t size = strlen(piece), end = 0;

	for (; end + size <= TEXT_BYTES; end += size)
		memcpy(text + end, piece, size);
	text[end] = '\0';
	return text;
}

static void write_pictures(void)
{
	unsigned char picture[ROWS * 8 * 5];
	unsigned long long seed = 1;

	for (size_t i = 0; i < sizeof(picture); i++)
		picture[i] = random_below(&seed, 128);
	put_bytes(DISPLAY "/dots", picture, sizeof(picture));
	put_bytes(DISPLAY "/dots", picture, sizeof(picture));
}

static void write_texts(void)
{
	put("scroll_step_ms", "60000");
	put("text", repeated("The quick brown fox "));
	put("text", repeated("Съешь ещё ½ булок… Việt ドア "));
	get("/dev/hpdisp0");
	put("notice", repeated("ЖЖЖЖ"));
	put("notice", "\n");
	if (!access(DISPLAY "/dots", F_OK)) {
		put("scroll_smooth", "1");
		write_pictures();
	}
	put_bytes("/dev/hpdisp0", repeated("\f"), 256);
}

static void write_numbers(void)
{
	put("scroll_step_ms", "60000");
	for (int y = 0; y < ROWS; y++)
		put(format("line/%d", y), repeated(y % 2 ? "12345678" : "1.2-"));
	get("/dev/hpdisp0");
	put("notice", repeated("1"));
}

static void check_family(const char *driver, void (*write_all)(void))
{
	load(driver);
	drive(driver, "bind", driver);
	write_all();
	if (!access(DISPLAY "/repaint_ms", F_OK))
		put("repaint_ms", "0");
	drive(driver, "unbind", driver);
	judge();
}

TEST(hdsp211x)
{
	check_family("hdsp211x", write_texts);
}

TEST(hpdl1414)
{
	check_family("hpdl1414", write_texts);
}

TEST(hpdl2416)
{
	check_family("hpdl2416", write_texts);
}

TEST(hcms29xx)
{
	check_family("hcms29xx", write_texts);
}

TEST(hdsp200x)
{
	check_family("hdsp200x", write_texts);
}

TEST(hdsp078x)
{
	check_family("hdsp078x", write_numbers);
}

TEST(a_chain_of_4094s)
{
	load("gpio-shift-register hdsp078x");
	drive("gpio-shift-register", "bind", "chain");
	drive("hdsp078x", "bind", "behind-chain");
	put("text", "7");
	drive("gpio-shift-register", "unbind", "chain");
	judge();
}
