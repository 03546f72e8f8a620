/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_STRINGIFY_H
#define HOST_LINUX_STRINGIFY_H

#define __stringify_text(text)	#text
#define __stringify(macro)	__stringify_text(macro)

#endif
