# Stands in for OpenWrt, with its flags for mips_24kc less -fhonour-copts, which only its gcc knows.
INCLUDE_DIR := $(TOPDIR)
PKG_BUILD_DIR := $(WORK)/out
INSTALL_DIR := install -d
INSTALL_BIN := install

TARGET_CFLAGS := -Os -pipe -mno-branch-likely -mips32r2 -mtune=24kc -fno-caller-saves -fno-plt \
	-msoft-float -mips16 -minterlink-mips16 -Wformat -Werror=format-security -fstack-protector \
	-D_FORTIFY_SOURCE=1 -Wl,-z,now -Wl,-z,relro
TARGET_LDFLAGS := -fuse-ld=bfd -znow -zrelro

qstrip = $(subst ",,$1)
