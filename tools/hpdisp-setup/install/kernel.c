// SPDX-License-Identifier: GPL-2.0
/* What a system's kernel was built with. */
#include <string.h>
#include <sys/utsname.h>

#include "system.h"

static char *with_underscores(char *text)
{
	for (char *dash = strchr(text, '-'); dash; dash = strchr(dash, '-'))
		*dash = '_';
	return text;
}

/* An image may have a kernel for each of several boards, and any of them will do. */
enum driver_state system_driver(struct system *sys, const char *module)
{
	static const char * const lists[] = { "modules.builtin", "modules.order", "modules.dep" };
	const char *file = with_underscores(text("/%s.ko", module));
	enum driver_state state = DRIVER_UNKNOWN;
	struct utsname running;
	struct strings kernels;

	uname(&running);
	kernels = matching_paths(sys, "/lib/modules", *sys->root ? "*" : running.release);
	if (!kernels.count && *sys->root)
		kernels = matching_paths(sys, "/usr/lib/modules", "*");
	if (!*sys->root &&
	    path_exists(sys, with_underscores(text("/sys/module/%s", module))))
		return DRIVER_PRESENT;

	for (size_t i = 0; i < kernels.count; i++) {
		for (size_t j = 0; j < ARRAY_SIZE(lists); j++) {
			const char *path = text("%s/%s", kernels.at[i], lists[j]);
			size_t size;
			char *list = file_contents(sys, path, &size);

			if (list && strstr(with_underscores(list), file))
				return DRIVER_PRESENT;
			if (list)
				state = DRIVER_MISSING;
		}
	}
	return state;
}

bool system_is_realtime(struct system *sys)
{
	struct strings configs = matching_paths(sys, "/boot", "config-*");
	struct utsname running;

	if (!*sys->root)
		return !uname(&running) && strstr(running.version, "PREEMPT_RT");
	for (size_t i = 0; i < configs.count; i++)
		if (file_mentions(sys, configs.at[i], "\nCONFIG_PREEMPT_RT=y"))
			return true;
	return false;
}
