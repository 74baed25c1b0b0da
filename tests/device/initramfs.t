# The initramfs-tools hook, as `make install` lays it out.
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
