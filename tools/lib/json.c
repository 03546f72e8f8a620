// SPDX-License-Identifier: GPL-2.0

#include "json.h"
#include "unicode.h"

void json_put_string(FILE *out, const char *string)
{
	fputc('"', out);
	while (*string) {
		const char *start = string;
		int ch = utf8_get(&string);

		if (ch == '"' || ch == '\\')
			fprintf(out, "\\%c", ch);
		else if (ch < ' ')
			fprintf(out, "\\u%04x", ch < 0 ? 0xfffd : ch);
		else
			fwrite(start, 1, string - start, out);
	}
	fputc('"', out);
}

void json_put_text(FILE *out, const char *key, const char *value)
{
	fprintf(out, ", \"%s\": ", key);
	json_put_string(out, value);
}
