# SPDX-License-Identifier: GPL-2.0
# Prints the rows of the table that the variable "table" names, "lookalikes" or
# "compositions", one to a line and sorted. Reads DerivedAge.txt,
# UnicodeData.txt and own.txt, in the C locale. Characters are kept as numbers,
# and a spelling as numbers with spaces between them.

BEGIN {
	FS = ";"
	VERSION = 15.0		# later characters are left out, so later data gives the same rows
	LONGEST = 4		# HPDISP_LOOKALIKE_MAX
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
}

function fail(message)
{
	print "unicode-tables: " message >"/dev/stderr"
	failed = 1
	exit 1
}

function hex(text,	i, value)
{
	for (i = 1; i <= length(text); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(text, i, 1)) - 1
	return value
}

function within(ch, first, last)
{
	return ch + 0 >= hex(first) && ch + 0 <= hex(last)
}

# Fills chars[] from UTF-8, and returns how many there are.
function decode(text, chars,	i, count, value)
{
	for (i = 1; i <= length(text); i++) {
		value = byte[substr(text, i, 1)]
		if (value < 128)
			chars[++count] = value
		else if (value < 192)
			chars[count] = chars[count] * 64 + value % 64
		else
			chars[++count] = value % 32
	}
	return count
}

function take_own(word, likes,	from, to, count, cells, i)
{
	count = decode(word, from)
	cells = decode(likes, to)
	if (count != 1 && count != cells)
		fail("own.txt: " word " and " likes " differ in length")
	for (i = 1; i <= count; i++)
		own[from[i]] = to[i]
	for (; i <= cells; i++)
		own[from[1]] = own[from[1]] " " to[i]
}

FILENAME ~ /DerivedAge/ && /^[0-9A-F]/ && $2 + 0 > VERSION {
	split($1, ends, /[. ]+/)
	last = ends[2] == "" ? ends[1] : ends[2]
	for (ch = hex(ends[1]); ch <= hex(last); ch++)
		too_new[ch] = 1
}

FILENAME ~ /UnicodeData/ && length($1) == 4 && !(hex($1) in too_new) {
	ch = hex($1)
	name[ch] = $2
	named[$2] = ch
	category[ch] = $3
	count = split($6, words, " ")
	for (i = 1; i <= count; i++) {
		if (words[i] ~ /^</)
			tag[ch] = words[i]
		else if (ch in parts)
			parts[ch] = parts[ch] " " hex(words[i])
		else
			parts[ch] = hex(words[i])
	}
	if (is_narrow_kana(ch))
		narrow[parts[ch]] = ch
}

FILENAME ~ /own.txt/ && !/^(#|$)/ {
	count = split($0, words, " ")
	if ((getline) <= 0 || split($0, below, " ") != count)
		fail("own.txt: line " FNR " does not match the line above")
	for (i = 1; i <= count; i++)
		take_own(words[i], below[i])
}

function is_narrow_kana(ch)
{
	return within(ch, "FF61", "FF9F")
}

function is_canonical(ch)
{
	return (ch in parts) && !(ch in tag)
}

# The letters that the font draws with their marks, and kana
function is_composed(ch)
{
	if (!is_canonical(ch) || parts[ch] !~ / / || category[ch] !~ /^L/)
		return 0
	return within(ch, "00C0", "017F") || within(ch, "0218", "021B") ||
	       within(ch, "0386", "03CE") || within(ch, "0400", "045F") ||
	       within(ch, "3041", "3096") || within(ch, "30A1", "30FA")
}

# What the driver makes of a letter that is sent decomposed: it keeps the marks that compose.
function recompose(ch,	pair, count, base)
{
	if (!is_canonical(ch))
		return ch
	count = split(parts[ch], pair, " ")
	base = recompose(pair[1])
	if (count == 2 && (base " " pair[2]) in composition)
		return composition[base " " pair[2]]
	return base
}

function by_decomposition(ch,	pair)
{
	if (!(ch in parts))
		return ""
	if (ch in tag || parts[ch] !~ / /)
		return parts[ch]
	# A stroke through a sign negates it, so only letters may lose a mark.
	if (category[ch] !~ /^L/)
		return ""
	if (!is_composed(ch))
		return recompose(ch)
	split(parts[ch], pair, " ")
	if (pair[2] in narrow)
		return pair[1] " " narrow[pair[2]]
	return pair[1]
}

# LATIN SMALL LETTER L WITH STROKE is like LATIN SMALL LETTER L.
function by_name(ch,	plain)
{
	plain = name[ch]
	sub(/^HIRAGANA/, "KATAKANA", plain)
	sub(/^LATIN LETTER SMALL CAPITAL /, "LATIN CAPITAL LETTER ", plain)
	if (plain ~ /^(LATIN|GREEK|CYRILLIC) (CAPITAL|SMALL) LETTER /) {
		sub(/ (WITH .*|BAR)$/, "", plain)
		sub(/ (BARRED|DOTLESS|OPEN) /, " ", plain)
	}
	if (plain != name[ch] && plain in named)
		return named[plain]
	return ""
}

# How many cells a spelling takes at most, or 0 if it does not end in ASCII or kana
function cells(spelling,	chars, count, i, some, total)
{
	count = split(spelling, chars, " ")
	for (i = 1; i <= count; i++) {
		if (within(chars[i], "0020", "007E") || is_narrow_kana(chars[i]))
			some = 1
		else
			some = cells(lookalike(chars[i]))
		if (!some)
			return 0
		total += some
	}
	return total + 0
}

function from_unicode(ch,	spelling)
{
	if (ch in narrow)
		return narrow[ch]
	spelling = by_decomposition(ch)
	if (name[ch] ~ /^HIRAGANA/ || !cells(spelling))
		spelling = by_name(ch)
	return spelling
}

function lookalike(ch)
{
	if (ch in own)
		return own[ch]
	if (ch in name)
		return from_unicode(ch)
	return ""
}

# What the decoder has already replaced, and rare forms that would take much room
function is_left_out(ch)
{
	return category[ch] ~ /^[MZ]/ || within(ch, "FF01", "FF9F") ||
	       within(ch, "249C", "24B5") || within(ch, "3200", "337F") ||
	       within(ch, "309B", "309C") || within(ch, "FE10", "FE4F")
}

function print_lookalike(ch,	chars, count, i)
{
	if (ch in own && own[ch] == from_unicode(ch))
		fail(sprintf("own.txt: Unicode has the same for U+%04X", ch))
	count = cells(lookalike(ch))
	if (!count || count > LONGEST || is_left_out(ch))
		return
	count = split(lookalike(ch), chars, " ")
	for (i = 1; i <= count; i++)
		printf "{ 0x%04x, 0x%04x },\n", ch, chars[i]
}

END {
	if (failed)
		exit 1
	for (ch in name)
		if (is_composed(ch))
			composition[parts[ch]] = ch

	if (table == "lookalikes") {
		for (ch = 160; ch < 65536; ch++)
			if (ch in name)
				print_lookalike(ch)
	} else {
		for (key in composition) {
			split(key, words, " ")
			printf "{ 0x%04x, 0x%04x, 0x%04x },\n", words[1], words[2], composition[key] | "sort"
		}
		close("sort")
	}
}
