/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The list of families, for a file that defines FAMILY() to include. Each line
 * stands for MODEL_x and for the model_family_x that the family's file defines.
 */
FAMILY(HCMS),
FAMILY(2416),
FAMILY(211X),
FAMILY(1414),
FAMILY(078X),
FAMILY(200X)
