/* musl's functions come padded to 16 bytes, but x86 code runs at any address. */
SECTIONS {
	.text . : SUBALIGN(1) { *(.text .text.*) }
} INSERT BEFORE .fini;
