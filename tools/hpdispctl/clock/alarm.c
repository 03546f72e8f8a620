// SPDX-License-Identifier: GPL-2.0
/*
 * The kernel cancels the timer when the clock is set, and at a resume. inotify tells of a
 * new /etc/localtime, and of a display's node coming or going in /dev. Any change in those
 * two folders ends the sleep: they are rare, and a needless wake-up does no harm.
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "../display/display.h"
#include "alarm.h"
#include "lib/signals.h"

static int arm(const struct alarm *alarm, time_t until)
{
	const struct itimerspec when = { .it_value.tv_sec = until };

	return timerfd_settime(alarm->timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &when,
			       NULL);
}

enum status alarm_open(struct alarm *alarm)
{
	alarm->timer = timerfd_create(CLOCK_REALTIME, TFD_NONBLOCK);
	if (alarm->timer < 0 || arm(alarm, 0))
		return fail(FAILED, "cannot have a timer: %m");

	alarm->watch = inotify_init1(IN_NONBLOCK);
	inotify_add_watch(alarm->watch, "/etc",
			  IN_CREATE | IN_DELETE | IN_MOVED_TO | IN_CLOSE_WRITE);
	inotify_add_watch(alarm->watch, system_path("/dev"), IN_CREATE | IN_DELETE);
	return OK;
}

/* The C library reads the file that TZ names, as in TZ=:/etc/localtime, only when TZ changes. */
static void forget_zone(void)
{
	char *zone = getenv("TZ");

	zone = zone ? strdup(zone) : NULL;
	if (!zone)
		return;
	setenv("TZ", "UTC0", 1);
	tzset();
	setenv("TZ", zone, 1);
	free(zone);
}

static void drain(int fd)
{
	char events[4096];

	while (read(fd, events, sizeof(events)) > 0)
		;
}

bool alarm_sleep(const struct alarm *alarm, time_t until)
{
	struct pollfd fds[] = {
		{ .fd = alarm->timer, .events = POLLIN }, { .fd = alarm->watch, .events = POLLIN },
	};

	/* This fails if the clock was set since the last sleep, and @until is then stale. */
	if (!arm(alarm, until) && signals_poll(fds, COUNT(fds), -1) < 0)
		return false;

	drain(alarm->timer);
	if (fds[1].revents) {
		drain(alarm->watch);
		forget_zone();
	}
	tzset();
	return true;
}
