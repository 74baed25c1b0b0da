/*
 * A plugin for qemu-user that counts the guest's instructions.
 *
 *     qemu-mipsel -plugin count.so,total=FILE PROGRAM...      writes the count to FILE
 *     qemu-mipsel -plugin count.so,profile=FILE PROGRAM...    writes lines of "ADDRESS COUNT"
 *
 * An address comes again in a profile for each block that holds it.
 */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Debian ships no header for plugins. This is the part of QEMU 7.2's interface that is used. */
struct qemu_plugin_tb;
struct qemu_plugin_insn;
enum qemu_plugin_op { QEMU_PLUGIN_INLINE_ADD_U64 };
typedef void translation_hook(uint64_t id, struct qemu_plugin_tb *tb);
typedef void exit_hook(uint64_t id, void *data);

size_t qemu_plugin_tb_n_insns(const struct qemu_plugin_tb *tb);
struct qemu_plugin_insn *qemu_plugin_tb_get_insn(const struct qemu_plugin_tb *tb, size_t index);
uint64_t qemu_plugin_insn_vaddr(const struct qemu_plugin_insn *insn);
void qemu_plugin_register_vcpu_tb_exec_inline(struct qemu_plugin_tb *tb, enum qemu_plugin_op op,
                                              void *counter, uint64_t amount);
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t id, translation_hook *hook);
void qemu_plugin_register_atexit_cb(uint64_t id, exit_hook *hook, void *data);
int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv);

int qemu_plugin_version = 1;

/* Instructions that always run together. */
struct block {
	struct block *next;
	uint64_t runs;
	size_t length;
	uint64_t addresses[];
};

static struct block *blocks;
static bool profiling;

static void add_block(uint64_t id, struct qemu_plugin_tb *tb)
{
	size_t length = qemu_plugin_tb_n_insns(tb);
	struct block *block = malloc(sizeof(*block) + length * sizeof(*block->addresses));

	(void)id;
	if (!block)
		abort();
	*block = (struct block){ .next = blocks, .length = length };
	for (size_t i = 0; i < length; i++)
		block->addresses[i] = qemu_plugin_insn_vaddr(qemu_plugin_tb_get_insn(tb, i));
	blocks = block;
	qemu_plugin_register_vcpu_tb_exec_inline(tb, QEMU_PLUGIN_INLINE_ADD_U64, &block->runs, 1);
}

static void write_profile(FILE *report)
{
	for (const struct block *block = blocks; block; block = block->next)
		for (size_t i = 0; i < block->length; i++)
			fprintf(report, "%" PRIu64 " %" PRIu64 "\n", block->addresses[i],
			        block->runs);
}

static void write_total(FILE *report)
{
	uint64_t total = 0;

	for (const struct block *block = blocks; block; block = block->next)
		total += block->runs * block->length;
	fprintf(report, "%" PRIu64 "\n", total);
}

/* The file is opened only now, so that the guest never sees its descriptor. */
static void write_report(uint64_t id, void *path)
{
	FILE *report = fopen(path, "w");

	(void)id;
	if (report)
		(profiling ? write_profile : write_total)(report);
	if (!report || ferror(report) || fclose(report)) {
		perror(path);
		abort();
	}
}

static bool starts_with(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) == 0;
}

int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv)
{
	(void)info;
	profiling = argc == 1 && starts_with(argv[0], "profile=");
	if (!profiling && !(argc == 1 && starts_with(argv[0], "total="))) {
		fputs("count.so: give total=FILE or profile=FILE\n", stderr);
		return 1;
	}
	char *path = strdup(strchr(argv[0], '=') + 1);
	if (!path)
		return 1;
	qemu_plugin_register_vcpu_tb_trans_cb(id, add_block);
	qemu_plugin_register_atexit_cb(id, write_report, path);
	return 0;
}
