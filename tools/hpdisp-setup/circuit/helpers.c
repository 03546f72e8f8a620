// SPDX-License-Identifier: GPL-2.0
/* The expanders, shift registers and decoders that the wiring file names */

#include "builder.h"

#define I2C_PULL_OHMS	4700
#define LEAF_BITS	3

static struct component *add_helper(struct builder *b, enum component_role role, const char *kind)
{
	return device_add(b->c, role, kind,
			  device_find(kind)->volts == LOGIC_VOLTS ? b->v3 : b->v5);
}

void add_chips(struct builder *b)
{
	for (const struct chip *chip = b->w->chips; chip->name; chip++) {
		enum component_role role = chip->kind->flags & SHIFTS ? ROLE_REGISTER :
									ROLE_EXPANDER;

		for (int i = 1; i <= chip->registers; i++) {
			struct component *part = add_helper(b, role, chip->device);

			part->chip = chip;
			part->index = i;
			part->purpose = chip->name;
			if (chip->bus.type == I2C && chip->bus.unit >= chip->kind->second_address &&
			    chip->kind->second_address)
				part->value = text("%sA", part->value);
		}
	}
}

/* From @pin, or else from the bus's line that has @role */
static struct line chip_line(struct builder *b, const struct component *first,
			     const struct pin *pin, const char *role, const char *name)
{
	if (pin)
		return line_from(b, pin, text("%s.%s", first->chip->name, name), first->rail);
	return line_from_bus(b, &first->chip->bus, role, first->rail);
}

static void end_at_chain(struct builder *b, struct line *line, const struct component *first,
			 const char *name)
{
	for (const struct component *part = first; part && part->chip == first->chip;
	     part = part->next)
		line_add(line, leg_find(part, name));
	line_end(b, line);
}

static void wire_i2c(struct builder *b, const struct component *part, const char *role)
{
	struct line line = line_from_bus(b, &part->chip->bus, role, b->v3);
	bool is_pulled = line.source->net || line.source->pull == PULL_FIXED_UP;

	wire(b, role, line.source, leg_find(part, role))->line = line.number;
	if (!is_pulled)
		resistor_add(b->c, I2C_PULL_OHMS, line.source->net, b->v3,
			     text("pulls %s up, unless the board does", role));
}

static void wire_serial(struct builder *b, const struct component *first)
{
	const struct chip *chip = first->chip;
	const struct chip_kind *kind = chip->kind;
	const struct component *part = first;
	struct line line;

	line = chip_line(b, first, chip->data, "MOSI", kind->data);
	line_add(&line, leg_find(first, kind->data));
	line_end(b, &line);
	for (; part->index < chip->registers; part = part->next)
		wire(b, text("%s.%s", chip->name, kind->data), leg_find(part, kind->data_out),
		     leg_find(part->next, kind->data));

	line = chip_line(b, first, chip->clock, "SCLK", kind->clock);
	end_at_chain(b, &line, first, kind->clock);
	if (kind->latch) {
		line = chip_line(b, first, chip->latch, "CS", kind->latch);
		line.is_strobe = true;
		/* A register's latch may rest at either level, so a Pi's own pull will do. */
		if (first->role == ROLE_EXPANDER || line.source->pull == PULL_UNKNOWN)
			line.rest = line.inverted ? REST_LOW : REST_HIGH;
		end_at_chain(b, &line, first, kind->latch);
	}
	if (chip->enable) {
		line = chip_line(b, first, chip->enable, NULL, kind->enable);
		line.is_strobe = true;
		line.is_firm = true;
		line.rest = kind->flags & ENABLE_HIGH ? REST_LOW : REST_HIGH;
		end_at_chain(b, &line, first, kind->enable);
	}
	if (first->role == ROLE_EXPANDER)
		wire(b, "MISO", line_from_bus(b, &chip->bus, "MISO", b->v3).source,
		     leg_find(first, kind->data_out));
}

void wire_chips(struct builder *b)
{
	for (struct component *part = b->c->components; part; part = part->next) {
		if (!part->chip || part->index > 1)
			continue;
		if (part->chip->bus.type == I2C) {
			wire_i2c(b, part, "SDA");
			wire_i2c(b, part, "SCL");
		} else {
			wire_serial(b, part);
		}
		for (int i = 0; part->role == ROLE_EXPANDER && i < 3; i++)
			join(part->chip->straps & BIT(i) ? part->rail : b->ground,
			     gate_leg(part, "A%d", i));
	}
}

static struct component *add_one_decoder(struct builder *b)
{
	struct component *part = add_helper(b, ROLE_DECODER, b->w->decoder);

	part->purpose = "decoder";
	return part;
}

static void enable_decoder(struct builder *b, const struct pin *pin, const struct component *part)
{
	struct line line = line_from(b, pin, "ENABLE", part->rail);
	struct leg *enable = leg_find(part, "G2A") ?: leg_find(part, "D");

	line.is_strobe = true;
	line.rest = REST_HIGH;
	if (pin->inverted && leg_find(part, "G1")) {
		enable = leg_find(part, "G1");
		line.inverted = false;
		line.rest = REST_LOW;
	}
	line_add(&line, enable);
	line_end(b, &line);
}

/* Past three lines, a root 74HC138 enables a leaf for each eight codes that are in use. */
void add_decoder(struct builder *b, struct leg **outputs)
{
	const struct group *enable = wiring_group(b->w, b->w->part.series->strobe);
	const struct group *select = wiring_group(b->w, "SELECT");
	const struct setting *codes = &b->w->settings[CODES];
	struct component *root = add_one_decoder(b), *leaves[BIT(LEAF_BITS)] = { };
	bool is_tree = select->count > LEAF_BITS && !leg_find(root, "D");

	for (int i = 0; i < codes->count; i++) {
		int code = codes->values[i], leaf = code >> LEAF_BITS;

		if (is_tree && !leaves[leaf]) {
			leaves[leaf] = add_one_decoder(b);
			wire(b, text("GROUP%d", leaf), gate_leg(root, "Y%d", leaf),
			     leg_find(leaves[leaf], "G2A"));
		}
		outputs[i] = is_tree ? gate_leg(leaves[leaf], "Y%d", code % BIT(LEAF_BITS)) :
				       gate_leg(root, "Y%d", code);
	}

	for (int bit = 0; bit < select->count; bit++) {
		struct line line =
			line_from(b, select->pins[bit], text("SELECT%d", bit), root->rail);

		if (!is_tree || bit >= LEAF_BITS)
			line_add(&line, gate_leg(root, "%c", 'A' + bit - is_tree * LEAF_BITS));
		for (int i = 0; bit < LEAF_BITS && i < COUNT(leaves); i++)
			if (leaves[i])
				line_add(&line, gate_leg(leaves[i], "%c", 'A' + bit));
		line_end(b, &line);
	}
	if (enable->count)
		enable_decoder(b, enable->pins[0], root);
}
