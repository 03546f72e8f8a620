// SPDX-License-Identifier: GPL-2.0
/* The user's glyphs, the font, the ROMs and look-alikes. */

#include "../harness/samples.h"

static const u8 ladder[7] = { 0x11, 0x1f, 0x11, 0x01, 0x11, 0x1f, 0x10 };
static const u8 stairs[7] = { 0x10, 0x18, 0x0c, 0x06, 0x03, 0x01, 0x05 };

static void define_all_sixteen(struct board *b)
{
	for (int i = 0; i < 16; i++)
		define_glyph(b, i, (u8[]){ i + 1, 0x15, 0, 0x10, i, 0, 0x11 });
}

TEST_ON(a_glyph_is_shown_and_redefined_at_once, matrices)
{
	CHECK_STR(get(b, "udc/15"), "00 00 00 00 00 00 00");
	define_glyph(b, 15, ladder);
	CHECK_STR(get(b, "udc/15"), "11 1f 11 01 11 1f 10");
	PUT(b, "text", "A\ue00fB\ue00f");
	SHOWS(b, "A\ue00fB\ue00f");

	define_glyph(b, 15, stairs);
	settle(b);
	CHECK(!memcmp(cell_at(b, 1).dots, stairs, 7));
	CHECK(!memcmp(cell_at(b, 3).dots, stairs, 7));
}

TEST_ON(unicode_just_works, matrices)
{
	static const char *const texts[] = {
		"Grüße 21", "21°C", "Ω 5 µA", "Привет",
		"ｶﾀｶﾅ", "Łódź←↑→", "▁▃▅▇ λξ",
	};

	for (size_t i = 0; i < ARRAY_LENGTH(texts); i++) {
		PUT(b, "text", texts[i]);
		SHOWS(b, texts[i]);
	}
	PUT(b, "text", "ガパ漢");
	SHOWS(b, "ｶﾞﾊﾟ?");
}

TEST_ON(the_font_never_costs_a_user_glyph, matrices)
{
	static const char *const texts[] = {
		"\ue000\ue001\ue002\ue003\ue004\ue005\ue006\ue007", "БГДЖЗИЙЛ",
		"\ue008\ue009\ue00a\ue00b\ue00c\ue00d\ue00e\ue00f", "ПЦЧШЩЪЫЭ",
		"\ue000Ю\ue00fЯ\ue007б\ue008д",
	};

	define_all_sixteen(b);
	for (int i = 0; i < 10; i++) {
		PUT(b, "text", texts[i % 5]);
		SHOWS(b, texts[i % 5]);
	}
	CHECK_EQ(model_stats(b->model)->udc_writes_on_show, 0);
}

TEST_ON(only_what_is_missing_is_uploaded, ONE(FULL_211X))
{
	const struct model_stats *stats = model_stats(b->model);

	start_counting(b);
	PUT(b, "text", "ЖЖЖЖЩЩЩЩ");
	pump();
	CHECK_EQ(stats->udc_row_writes, 14);

	PUT(b, "text", "ÄÖÜ£ΩπµA");
	start_counting(b);
	PUT(b, "text", "ЩЖ");
	SHOWS(b, "ЩЖ");
	CHECK_EQ(stats->udc_row_writes, 0);
}

TEST_ON(the_rom_comes_first, ONE(FULL_211X "chip-enable=5"))
{
	const char *rom = format("%s%s", "◀¿ÑñαβδΔηθλμπσΣτΦΩ",
				 "ÅåÄäÖöÜü→√²£¥↑¦▒");

	start_counting(b);
	PUT(b, "text", rom);
	SHOWS(b, rom);
	PUT(b, "text", "\u00b5\u2126");
	SHOWS(b, "μΩ");
	CHECK_EQ(model_stats(b->model)->udc_row_writes, 0);
}

TEST_ON(look_alikes_on_the_1414, ONE(HPDL_1414))
{
	PUT(b, "text", "é’–ñÜ漢\ue000");
	SHOWS(b, "E'-NU??");
	CHECK_STR(read_file(b->dev), "E'-NU?? ");
	CHECK(!has(b, "udc"));
}

TEST_ON(look_alikes_without_udc_access, SAMPLES({ "a3-a4", FULL_211X "address=3" },
						{ "a4", FULL_211X "address=4" },
						{ "d7", FULL_211X "data=7" }))
{
	CHECK(!has(b, "udc"));
	PUT(b, "text", "éüŁ^|ｶ\ue000");
	SHOWS(b, "eüL↑¦??");
}

TEST_ON(raw_codes_reach_the_rom, SAMPLES({ "211x", FULL_211X }, { "212x", KANA_211X },
					 { "1414", HPDL_1414 }))
{
	PUT(b, "text", "\uf002\uf041\uf07f\uf080");
	pump();
	CHECK_EQ(cell_at(b, 0).code, 0x02);
	CHECK_EQ(cell_at(b, 1).code, 0x41);
	CHECK_EQ(cell_at(b, 2).code, 0x7f);
	CHECK_STR(strrchr(seen(b), '\0') - 1, "?");
}

TEST_ON(raw_codes_without_a_rom, ONE(FULL_200X "~soc"))
{
	PUT(b, "text", "\uf041\uf002");
	SHOWS(b, "A?");
}

TEST_ON(the_katakana_rom_comes_first, ONE(KANA_211X "chip-enable=16 ~soc"))
{
	char rom[512] = "";

	for (char ch = ' '; ch <= '?'; ch++)
		strcat(rom, format("%c", ch));
	strcat(rom, " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ");
	strcat(rom, "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ");
	strcat(rom, "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ");
	strcat(rom, "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ");
	strcat(rom, "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¥]↑_");

	start_counting(b);
	PUT(b, "text", rom);
	SHOWS(b, rom);
	CHECK_EQ(model_stats(b->model)->udc_row_writes, 0);
	for (int code = 1; code < 128; code++)
		CHECK_EQ(cell_at(b, code).code, code);
}

TEST_ON(katakana_without_udc_access, ONE(KANA_211X "data=7 address=3 ~soc"))
{
	PUT(b, "text", "Hi 5¥ガ");
	SHOWS(b, "HI 5¥ｶﾞ");
	PUT(b, "text", "é^\\{|}~漢");
	SHOWS(b, "E↑¥[I]-?");
}

TEST_ON(glyphs_survive_scrolling_and_blanking, matrices)
{
	define_glyph(b, 3, ladder);
	PUT(b, "scroll_step_ms", "20");
	PUT(b, "text", "абвгдежзийклмнопрстуфхцчшщъыьэюя");
	pump_for(700);
	PUT(b, "brightness", "0");
	PUT(b, "text", "\ue003");
	PUT(b, "brightness", "7");
	SHOWS(b, "\ue003");
	CHECK_EQ(model_stats(b->model)->udc_writes_on_show, 0);
}
