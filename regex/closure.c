#include "regex/closure.h"

#include "libbb/memory.h"

/* A queue and a set in one. An index is in it if its place holds it, so it is never cleared. */
struct entry {
	uint32_t queued;   /* by place */
	uint32_t place_of; /* by index */
};

static struct {
	const struct instr *code;
	struct entry *entries;
	const uint32_t *listed, *list_end;
	uint32_t capacity, count, done, stop;
	unsigned contexts;
	const struct column *next;
} C;

void closure_begin(const struct regex *re, unsigned contexts, uint32_t stop)
{
	C.code = re->code;
	C.contexts = contexts;
	C.stop = stop;
	C.count = C.done = 0;
	C.next = NULL;
	if (re->size > C.capacity) {
		C.capacity += re->size;
		C.entries = xzalloc(C.capacity * sizeof *C.entries);
	}
}

void closure_add(uint32_t index)
{
	uint32_t *place = &C.entries[index].place_of;

	if (*place >= C.count || C.entries[*place].queued != index) {
		*place = C.count++;
		C.entries[*place].queued = index;
	}
}

void closure_add_list(const uint32_t *first, const uint32_t *end, const struct column *next)
{
	C.next = next;
	C.listed = first;
	C.list_end = end;
}

/* Most branches of a list of words cannot take the next character, and are not worth queuing. */
static HOT bool is_dead_branch(const struct instr *in, uint32_t index)
{
	return in->op == OP_FORK && in[1].op <= OP_SET && in->arg > 0 && C.next &&
	       !is_taken_by(C.next, index + 1);
}

const struct instr *closure_next(void)
{
	while (C.done < C.count || C.listed != C.list_end) {
		uint32_t index = C.done < C.count ? C.entries[C.done++].queued : *C.listed++;
		const struct instr *in;

		while (is_dead_branch(in = C.code + index, index))
			index += (uint32_t)in->arg;
		if (in->op <= OP_SET || index == C.stop)
			return in;
		if (in->op < OP_ASSERT) {
			if (in->op != OP_BACKREF || !in->is_solid)
				closure_add(index + in->most);
			return in;
		}
		if (in->op != OP_JUMP && (in->op != OP_ASSERT || in->contexts & C.contexts))
			closure_add(index + 1);
		/*
		 * Besides forks and jumps, an OP_CLOSE may lead back. Letting any copy in (x){n,}
		 * repeat changes no match, but fills all the copies up to the furthest. A DFA's
		 * states are then larger, but there are n, not 2^n.
		 */
		if (in->op >= OP_CLOSE)
			closure_add(index + (uint32_t)in->arg);
	}
	return NULL;
}
