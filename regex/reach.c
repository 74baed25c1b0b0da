/* Following a program's jumps without taking any text, for regex_study() and the DFA. */
#include <string.h>

#include "regex/program.h"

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
		visit(w, index + run_size(in));
	if (in->op >= OP_FORK && in->op <= OP_JUMP)
		visit(w, index + (size_t)in->arg);
	if (in->op == OP_ASSERT ? in->contexts & contexts
	                        : in->op >= OP_OPEN && in->op <= OP_LOOP && in->op != OP_BACKREF)
		visit(w, index + 1);
}

size_t regex_reach(const struct regex *re, const uint32_t *from, size_t count, unsigned contexts,
                   const uint32_t **list)
{
	static struct buffer seen, queue; /* between calls, `seen` is all false */
	struct walk w = { .queue = (void *)buffer_reserve(&queue, re->size * sizeof(uint32_t)) };
	size_t found = 0;

	if (seen.len < re->size) {
		seen.len = 0;
		memset(buffer_extend(&seen, re->size), 0, re->size);
	}
	w.seen = (bool *)seen.data;
	for (size_t i = 0; i < count; i++)
		visit(&w, from[i]);
	for (size_t i = 0; i < w.queued; i++)
		visit_successors(&w, re->code + w.queue[i], w.queue[i], contexts);
	for (size_t i = 0; i < w.queued; i++) {
		enum opcode op = re->code[w.queue[i]].op;

		w.seen[w.queue[i]] = false;
		if (op <= OP_RUN || op == OP_BACKREF || op == OP_MATCH)
			w.queue[found++] = w.queue[i];
	}
	*list = w.queue;
	return found;
}
