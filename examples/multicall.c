/*
 * A multi-call binary with an applet of its own, and sed from `make lib`:
 *
 *     musl-gcc -static -o multicall examples/multicall.c build/sedbox.o
 *     ./multicall hello | ./multicall sed s/hello/goodbye/
 */
#include <stdio.h>
#include <string.h>

/* Returns sed's exit status, but a fatal error, --help or --version ends the process. */
int sed_main(int argc, char **argv);

static int hello_main(int argc, char **argv)
{
	return printf("hello, %s\n", argc > 1 ? argv[1] : "world") < 0;
}

static const struct applet {
	const char *name;
	int (*run)(int argc, char **argv);
} applets[] = {
	{ "hello", hello_main },
	{ "sed", sed_main },
};

int main(int argc, char **argv)
{
	for (size_t i = 0; argc > 1 && i < sizeof applets / sizeof *applets; i++)
		if (strcmp(argv[1], applets[i].name) == 0)
			return applets[i].run(argc - 1, argv + 1);

	fputs("usage: multicall hello|sed [ARGUMENT]...\n", stderr);
	return 1;
}
