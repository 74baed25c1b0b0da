#!/bin/sh
# Runs the real mkinitramfs on the hooks in ./conf/hooks, and unpacks the image in ./image.
# mkinitramfs insists on a kernel configuration in /boot, so it runs in a private mount namespace.
set -eu

PATH=$PATH:/usr/sbin:/sbin
mkdir -p boot conf/conf.d conf/hooks conf/scripts
echo CONFIG_RD_GZIP=y >boot/config-0.0-test
printf '%s\n' MODULES=list BUSYBOX=auto COMPRESS=gzip COMPRESSLEVEL=1 RESUME=none FSTYPE=none \
	>conf/initramfs.conf

# shellcheck disable=SC2016
TMPDIR=$PWD unshare -m sh -c 'mount --bind boot /boot && mkinitramfs -d "$PWD/conf" -o initrd 0.0-test'
rm -rf image
unmkinitramfs initrd image
