/* SPDX-License-Identifier: GPL-2.0 */
/* What becomes of a tree when an overlay is merged into it */
#ifndef SETUP_MERGE_H
#define SETUP_MERGE_H

/* Every node that this program adds has a name that starts so. */
#define OWN_PREFIX	"hpdisp-"

/* In an overlay's root: the path and the phandle of each node that it refers to by number */
#define TREE_PHANDLES	"hpdisp,tree-phandles"

/* They differ in what they do with a phandle on a node that the tree has already. */
enum merger {
	U_BOOT,		/* copies it, over any that is there, as libfdt 1.6.1 does */
	PI_FIRMWARE,	/* does too, but drops that of an __overlay__ node */
	RUNNING_KERNEL,	/* drops it */
};

/* A copy of @fdt with @overlay applied, or NULL if it does not apply */
void *tree_with(const void *fdt, const void *overlay);

/*
 * Says which reference, of the tree's or the overlay's, would lead nowhere or to the
 * wrong node after the merge. NULL if none would.
 */
const char *merge_harm(const void *fdt, const void *overlay, enum merger merger);

/* As merge_harm(), but it is also a fault if the overlay does not apply. */
const char *merge_fault(const void *fdt, const void *overlay, enum merger merger);

#endif
