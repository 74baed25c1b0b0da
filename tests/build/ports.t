# Systems that no case runs on. The source must at least compile for them.

= The source compiles for riscv32
$ mkdir -p include/gnu && : >include/gnu/stubs-ilp32d.h
$ compiles-with riscv64-linux-gnu-gcc -march=rv32gc -mabi=ilp32d -Iinclude

= The source compiles against the headers of uClibc-ng, as it is configured by default
$ tar -x -f /usr/src/uClibc-ng-*.tar.xz --strip-components=1
$ mkdir kernel && ln -s /usr/include/linux /usr/include/asm-generic "/usr/include/$(gcc -print-multiarch)/asm" kernel
$ for goal in defconfig install_headers; do
> 	make -j2 ARCH=x86_64 KERNEL_HEADERS="$PWD/kernel" PREFIX="$PWD/root/" $goal >log 2>&1 || cat log
> done
$ compiles-with gcc -nostdinc -isystem root/usr/*/usr/include -isystem kernel -isystem "$(gcc -print-file-name=include)"
