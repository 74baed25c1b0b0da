#include "regex/reach.h"

struct walk {
	bool *seen;
	uint32_t *queue;
	size_t queued;
};

static void visit(struct walk *w, size_t index)
{
	if (!w->seen[index]) {
		w->seen[index] = true;
		w->queue[w->queued++] = (uint32_t)index;
	}
}

static void visit_successors(struct walk *w, const struct instr *in, size_t index,
                             unsigned contexts)
{
	if (in->op == OP_RUN)
		visit(w, index + (size_t)(after_run(in) - in));
	if (in->op >= OP_FORK && in->op <= OP_JUMP)
		visit(w, index + (size_t)in->arg);
	if (in->op == OP_ASSERT ? in->contexts & contexts
	                        : in->op >= OP_BACKREF && in->op <= OP_LOOP)
		visit(w, index + 1);
}

struct instr_list regex_reach(const struct regex *re, struct instr_list from, unsigned contexts)
{
	static struct buffer seen, queue; /* between calls, `seen` is all false */
	struct walk w = { .queue = (void *)buffer_reserve(&queue, re->size * sizeof(uint32_t)) };
	size_t found = 0;

	while (seen.len < re->size)
		buffer_add_byte(&seen, false);
	w.seen = (bool *)seen.data;
	for (size_t i = 0; i < from.count; i++)
		visit(&w, from.indexes[i]);
	for (size_t i = 0; i < w.queued; i++)
		visit_successors(&w, re->code + w.queue[i], w.queue[i], contexts);
	for (size_t i = 0; i < w.queued; i++) {
		enum opcode op = re->code[w.queue[i]].op;

		w.seen[w.queue[i]] = false;
		if (op <= OP_BACKREF || op == OP_MATCH)
			w.queue[found++] = w.queue[i];
	}
	return (struct instr_list){ w.queue, found };
}
