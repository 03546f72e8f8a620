// SPDX-License-Identifier: GPL-2.0
#include "samples.h"

const struct sample families[] = {
	{ "211x", FULL_211X QUICK_CLOCK },
	{ "1414", HPDL_1414 },
	{ "200x", FULL_200X },
	{ "078x", RIGHT_078X },
	{ "2416", FULL_HDLX "~soc" },
	{ "hcms", FULL_HCMS "~soc" },
	{ }
};

const struct sample wirings[] = {
	{ "211x", FULL_211X QUICK_CLOCK },
	{ "211x-bare", BARE_211X },
	{ "211x-no-udc", BARE_211X "address=4" QUICK_CLOCK },
	{ "1414", HPDL_1414 },
	{ "200x", FULL_200X },
	{ "200x-bare", BARE_200X },
	{ "078x", RIGHT_078X },
	{ "078x-bare", BARE_078X },
	{ "hex", HEX_078X "blank=4" },
	{ "2416", FULL_2416 "~soc" },
	{ "hcms", BARE_HCMS "~soc" },
	{ }
};

const struct sample alphanumerics[] = {
	{ "211x", FULL_211X },
	{ "211x-bare", BARE_211X },
	{ "212x", KANA_211X },
	{ "1414", HPDL_1414 },
	{ "200x", FULL_200X },
	{ "2416", BARE_2416 "~sim" },
	{ "hcms", SPI_HCMS "spi@timed ~soc" },
	{ }
};

const struct sample matrices[] = {
	{ "211x", FULL_211X },
	{ "211x-bare", BARE_211X "data=8 address=5" },
	{ "212x", KANA_211X },
	{ "200x", FULL_200X },
	{ "200x-bare", BARE_200X },
	{ "hcms", BARE_HCMS "~soc" },
	{ }
};

const struct sample latched[] = {
	{ "211x", FULL_211X },
	{ "1414", HPDL_1414 },
	{ "078x", RIGHT_078X },
	{ "2416", FULL_HDLX "~soc" },
	{ "hcms", FULL_HCMS "~soc" },
	{ }
};
