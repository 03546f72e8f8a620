// SPDX-License-Identifier: GPL-2.0
/*
 * Stand-ins from printable ASCII, for displays that cannot draw a glyph. A
 * letter loses its accent and keeps its case. Greek and Cyrillic go by shape,
 * and by sound where no Latin letter looks alike.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "font.h"

/* The stand-ins for consecutive code points, '?' where there is none */
struct run {
	u16 first;
	const char *ascii;
};

static const struct run runs[] = {
	{ 0x00a0, " !cL*Y|S" },		/*  ¡¢£¤¥¦§ */
	{ 0x00a8, "\"Ca<--R-" },	/* ¨©ª«¬-®¯ */
	{ 0x00b0, "*+23'uP." },		/* °±²³´µ¶· */
	{ 0x00b8, ",1o>" },		/* ¸¹º» */
	{ 0x00c0, "AAAAAAACEEEEIIII" },	/* ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ */
	{ 0x00d0, "DNOOOOOxOUUUUYPs" },	/* ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß */
	{ 0x00e0, "aaaaaaaceeeeiiii" },	/* àáâãäåæçèéêëìíîï */
	{ 0x00f0, "dnooooo/ouuuuypy" },	/* ðñòóôõö÷øùúûüýþÿ */

	{ 0x0100, "AaAaAaCcCcCcCcDd" },	/* ĀāĂăĄąĆćĈĉĊċČčĎď */
	{ 0x0110, "DdEeEeEeEeEeGgGg" },	/* ĐđĒēĔĕĖėĘęĚěĜĝĞğ */
	{ 0x0120, "GgGgHhHhIiIiIiIi" },	/* ĠġĢģĤĥĦħĨĩĪīĬĭĮį */
	{ 0x0130, "IiYyJjKkkLlLlLlL" },	/* İıĲĳĴĵĶķĸĹĺĻļĽľĿ */
	{ 0x0140, "lLlNnNnNnnNnOoOo" },	/* ŀŁłŃńŅņŇňŉŊŋŌōŎŏ */
	{ 0x0150, "OoOoRrRrRrSsSsSs" },	/* ŐőŒœŔŕŖŗŘřŚśŜŝŞş */
	{ 0x0160, "SsTtTtTtUuUuUuUu" },	/* ŠšŢţŤťŦŧŨũŪūŬŭŮů */
	{ 0x0170, "UuUuWwYyYZzZzZzs" },	/* ŰűŲųŴŵŶŷŸŹźŻżŽžſ */
	{ 0x0192, "f" },		/* ƒ */
	{ 0x0218, "SsTt" },		/* ȘșȚț */
	{ 0x02bc, "'" },		/* ʼ */
	{ 0x02c6, "^" },		/* ˆ */
	{ 0x02dc, "~" },		/* ˜ */

	{ 0x037e, ";" },		/* Greek question mark */
	{ 0x0384, "'\"A.EHI?O?YO" },	/* ΄΅Ά·ΈΉΊ Ό ΎΏ */
	{ 0x0390, "iABGDEZHOIKLMNXO" },	/* ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟ */
	{ 0x03a0, "PP?STYFXYOIYaeni" },	/* ΠΡ ΣΤΥΦΧΨΩΪΫάέήί */
	{ 0x03b0, "uabydeznoikluvxo" },	/* ΰαβγδεζηθικλμνξο */
	{ 0x03c0, "ppsstufxywiuouw" },	/* πρςστυφχψωϊϋόύώ */

	{ 0x0400, "EEDGESIIJLNCKIYD" },	/* ЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏ */
	{ 0x0410, "ABBGDEZZIJKLMHOP" },	/* АБВГДЕЖЗИЙКЛМНОП */
	{ 0x0420, "PCTYFXCCWWBYBEUR" },	/* РСТУФХЦЧШЩЪЫЬЭЮЯ */
	{ 0x0430, "abbgdezzijklmhop" },	/* абвгдежзийклмноп */
	{ 0x0440, "pctyfxccwwbybeur" },	/* рстуфхцчшщъыьэюя */
	{ 0x0450, "eedgesiijlnckiyd" },	/* ѐёђѓєѕіїјљњћќѝўџ */
	{ 0x0490, "Gg" },		/* Ґґ */
	{ 0x1e9e, "S" },		/* ẞ */

	{ 0x2000, "           " },	/* spaces of set widths */
	{ 0x2010, "------" },		/* ‐‑‒–—― */
	{ 0x2018, "'','\"\"\"\"" },	/* ‘’‚‛“”„‟ */
	{ 0x2020, "++*>..." },		/* †‡•‣․‥… */
	{ 0x202f, " %?'\"" },		/* narrow space, ‰‱′″ */
	{ 0x2039, "<>" },		/* ‹› */
	{ 0x2044, "/" },		/* ⁄ */
	{ 0x20ac, "E" },		/* € */
	{ 0x2116, "N" },		/* № */
	{ 0x2122, "T" },		/* ™ */
	{ 0x2126, "O" },		/* Ω */
	{ 0x212a, "KA" },		/* kelvin, angstrom */
	{ 0x2190, "<^>v-|\\/\\/" },	/* ←↑→↓↔↕↖↗↘↙ */
	{ 0x2212, "-" },		/* − */
	{ 0x221a, "V" },		/* √ */
	{ 0x2248, "~" },		/* ≈ */
	{ 0x2260, "#" },		/* ≠ */
	{ 0x2264, "<>" },		/* ≤≥ */
	{ 0x2580, "################" },	/* ▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏ */
	{ 0x2590, "######" },		/* ▐░▒▓▔▕ */
	{ 0x25a0, "#O" },		/* ■□ */
	{ 0x25b2, "^" },		/* ▲ */
	{ 0x25b6, ">" },		/* ▶ */
	{ 0x25bc, "v" },		/* ▼ */
	{ 0x25c0, "<" },		/* ◀ */
	{ 0x25cb, "o" },		/* ○ */
	{ 0x25cf, "*" },		/* ● */
	{ 0x2665, "*" },		/* ♥ */
	{ 0x2713, "v" },		/* ✓ */
	{ 0x2717, "x" },		/* ✗ */
};

static int compare_run(const void *key, const void *element)
{
	const struct run *run = element;
	u16 ch = *(const u16 *)key;

	if (ch < run->first)
		return -1;

	return ch >= run->first + strlen(run->ascii);
}

char hpdisp_lookalike(u16 ch)
{
	const struct run *run;

	if (ch >= ' ' && ch <= '~')
		return ch;

	run = bsearch(&ch, runs, ARRAY_SIZE(runs), sizeof(*run), compare_run);

	return run ? run->ascii[ch - run->first] : '?';
}
