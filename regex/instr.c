#include "regex/instr.h"

NOINLINE bool may_take(const struct instr *in, char byte)
{
	return in->op == OP_BYTE
	               ? takes_byte(in, byte)
	               : charset_numbered(in->arg)->bytes[(unsigned char)byte] != NOT_MEMBER;
}

size_t take_character(const struct instr *in, const char *at, const char *end)
{
	if (at == end)
		return 0;
	return in->op == OP_BYTE || !ENABLE_UTF8 ? may_take(in, *at)
	                                         : charset_take(charset_numbered(in->arg), at, end);
}
