# The initramfs-tools hook and the dracut module, as `make install` lays them out.
needs mounts chroot

= The hook makes sedbox the image's sed once it is linked in, and leaves BusyBox whole
$ build install PREFIX="$PWD/prefix"
$ sh "$TESTS/device/make-image.sh" >log 2>&1 && ! [ -e image/bin/sedbox ]
$ ln -s "$PWD/prefix/share/sedbox/initramfs-hook" conf/hooks/sedbox
$ sh "$TESTS/device/make-image.sh" >log 2>&1 && readlink image/bin/sed
| sedbox
$ cmp image/bin/sedbox prefix/bin/sedbox && cmp image/bin/busybox /bin/busybox
$ chroot image /bin/sh -c 'echo boot | PATH=/bin /bin/sed "s/.*/\U&/"'
| BOOT

= The hook brings the C library of a dynamic build
$ build defconfig install SWITCHES=STATIC=n PREFIX="$PWD/prefix"
$ mkdir -p conf/hooks && ln -s "$PWD/prefix/share/sedbox/initramfs-hook" conf/hooks/sedbox
$ sh "$TESTS/device/make-image.sh" >log 2>&1 && echo boot | chroot image /bin/sed 's/.*/\U&/'
| BOOT

= The dracut module makes sedbox the image's sed, over the host's and over BusyBox's
$ build install PREFIX="$PWD/prefix"
$ for other in '' busybox; do
> 	sh "$TESTS/device/make-dracut-image.sh" $other >log 2>&1 || cat log
> 	readlink image/bin/sed && chroot image /bin/sh -c 'echo boot | /bin/sed "s/.*/\U&/"'
> done
| sedbox
| BOOT
| sedbox
| BOOT
$ cmp image/bin/busybox /bin/busybox && ! grep -i -e error -e fail log

= The dracut module brings the C library of a dynamic build
$ for compiler in musl-gcc gcc; do
> 	build tiny_defconfig install SWITCHES=STATIC=n CC=$compiler PREFIX="$PWD/prefix"
> 	sh "$TESTS/device/make-dracut-image.sh" >log 2>&1 || cat log
> 	chroot image /bin/sedbox --list && echo a | chroot image /bin/sed s/a/b/
> done
| sed
| b
| sed
| b
