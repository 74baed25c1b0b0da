#include "regex/reach.h"

/* Kept between calls, when `seen` is all false. */
static struct buffer seen, queue;
static size_t queued;

static uint32_t *indexes(void)
{
	return (void *)queue.data;
}

static void visit(size_t index)
{
	if (!seen.data[index]) {
		seen.data[index] = true;
		indexes()[queued++] = (uint32_t)index;
	}
}

static void visit_successors(const struct instr *in, size_t index, unsigned contexts)
{
	if (in->op == OP_RUN)
		visit(index + (size_t)(after_run(in) - in));
	if (in->op >= OP_FORK && in->op <= OP_JUMP)
		visit(index + (size_t)in->arg);
	if (in->op >= OP_BACKREF && in->op <= OP_LOOP &&
	    (in->op != OP_ASSERT || in->contexts & contexts))
		visit(index + 1);
}

struct instr_list regex_reach(const struct regex *re, struct instr_list from, unsigned contexts)
{
	size_t found = 0;

	buffer_reserve(&queue, re->size * sizeof(uint32_t));
	while (seen.len < re->size)
		buffer_add_byte(&seen, false);
	queued = 0;
	for (size_t i = 0; i < from.count; i++)
		visit(from.indexes[i]);
	for (size_t i = 0; i < queued; i++) {
		uint32_t index = indexes()[i];

		visit_successors(re->code + index, index, contexts);
	}
	for (size_t i = 0; i < queued; i++) {
		uint32_t index = indexes()[i];
		enum opcode op = re->code[index].op;

		seen.data[index] = false;
		if (op <= OP_BACKREF || op == OP_MATCH)
			indexes()[found++] = index;
	}
	return (struct instr_list){ indexes(), found };
}
