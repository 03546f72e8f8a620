// SPDX-License-Identifier: GPL-2.0
/* The nodes that a board brings along, and that are applied before its display's */

#include <arpa/inet.h>

#include "lines.h"
#include "spec.h"

#define MAX_PROVIDERS		16
#define FIRST_PLACEHOLDER	0x8f00

static struct provider *providers[MAX_PROVIDERS];
static int provider_count, applied_count;

static struct hold {
	int chip;
	unsigned int line;
	int level;
} holds[MAX_PROVIDERS];
static int hold_count;

struct provider *provider_new(const char *parent, const char *name)
{
	struct provider *provider = calloc(1, sizeof(*provider));

	CHECK(provider_count < MAX_PROVIDERS);
	provider->parent = parent;
	provider->name = name;
	provider->placeholder = FIRST_PLACEHOLDER + provider_count;
	providers[provider_count++] = provider;
	return provider;
}

struct property *provider_property(struct provider *provider, const char *name)
{
	CHECK(provider->property_count < MAX_PROPERTIES);
	provider->properties[provider->property_count].name = name;
	return &provider->properties[provider->property_count++];
}

const char *provider_path(const struct provider *provider)
{
	return format("%s/%s", provider->parent[1] ? provider->parent : "", provider->name);
}

u32 phandle_of(const char *path)
{
	int fd = open(format("/sys/firmware/devicetree/base%s/phandle", path), O_RDONLY);
	u32 value;

	CHECK(read(fd, &value, sizeof(value)) == sizeof(value));
	close(fd);
	return ntohl(value);
}

u32 resolve_phandle(u32 number)
{
	for (int i = 0; i < applied_count; i++)
		if (providers[i]->placeholder == number)
			return providers[i]->phandle;
	return number;
}

/* The duty is the share of the time that is lit, and so the time that BL is not asserted. */
void provide_pwm(struct property *pwms, const struct wire *wire, int period_ns)
{
	struct wire output = { .chip = wire->chip, .line = wire->line };
	struct provider *pwm;

	if (access("/sys/bus/platform/drivers/pwm-gpio", F_OK))
		skip("this kernel has no pwm-gpio");

	pwm = provider_new("/", format("pwm-%d", provider_count));
	set_string(provider_property(pwm, "compatible"), "pwm-gpio");
	add_number(provider_property(pwm, "#pwm-cells"), 3);
	add_gpio(provider_property(pwm, "gpios"), &output);

	add_number(pwms, pwm->placeholder);
	add_number(pwms, 0);
	add_number(pwms, period_ns);
	add_number(pwms, !wire->active_low);
}

/* Not by a hog, whose line 7.x keeps taken after its overlay has gone */
void hold_line(int chip, int line, bool high)
{
	CHECK(hold_count < MAX_PROVIDERS);
	holds[hold_count++] = (struct hold){ chip, line, high };
}

void providers_apply(void)
{
	u64 numbers = rig_readings().gpio_numbers;
	static u64 lines = RIG_GPIO_NUMBERS;

	for (; applied_count < provider_count; applied_count++) {
		struct provider *provider = providers[applied_count];

		lines += provider->lines;
		if (numbers && lines > numbers)
			skip("this kernel has too few GPIO numbers for the board");
		CHECK_MIN(overlay_apply_provider(provider), 1);
		provider->phandle = phandle_of(provider_path(provider));
	}
	while (hold_count) {
		struct hold *hold = &holds[--hold_count];

		CHECK(lines_request(hold->chip, &hold->line, &hold->level, 1));
	}
	pump();
}
