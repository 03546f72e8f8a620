# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # tests/install/run sets the variables
# A system to install on: this one, under a layer that takes every write.

layers=(/etc /usr /var)

# add_kernel DIRECTORY: what a kernel's packages would unpack.
add_kernel()
{
	cp -r "$1/modules" "/lib/modules/${1##*/}"
	ln -s "$1/build" "/lib/modules/${1##*/}/build"
	depmod "${1##*/}"
}

# new_system KERNEL: with that kernel only, and a Raspberry Pi's boot folder.
new_system()
{
	local folder layer

	layer=$(mktemp -d -p "$scratch")
	for folder in "${layers[@]}"; do
		mkdir -p "$layer$folder"/{upper,work}
		mount -t overlay overlay "$folder" \
			-o "lowerdir=$folder,upperdir=$layer$folder/upper,workdir=$layer$folder/work"
	done
	hidden=(/boot /lib/modules /var/lib/dkms)
	mkdir -p "${hidden[@]}" /etc/dkms
	# The host's services are not to hear of any of this.
	for folder in /run/udev /run/dbus /run/systemd/system; do
		[ ! -d $folder ] || hidden+=("$folder")
	done
	for folder in "${hidden[@]}"; do
		mount -t tmpfs empty "$folder"
	done
	export SYSTEMD_OFFLINE=1
	mkdir -p /etc/kernel
	find /etc/kernel -type f -path "*.d/*" ! -name dkms -delete

	mkdir -p /boot/firmware/overlays /usr/{,local/}libexec
	# The kernel's headers have a sound card's, which is no leftover of ours.
	install -D /dev/null /usr/src/linux-headers-any-common/include/uapi/sound/hdsp.h
	add_kernel "$1"
	# The host's strip does not know arm64.
	echo 'STRIP[0]=no' >/etc/dkms/hpdisp.conf
}

drop_system()
{
	umount --lazy "${hidden[@]}" "${layers[@]}"
}

cross()
{
	ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- DEBIAN_FRONTEND=noninteractive "$@"
}

# is_installed KERNEL PREFIX
is_installed()
{
	has_tools "" "$2"
	has_modules "/lib/modules/${1##*/}/updates" "${modules[@]}"
	grep 'avago,hpdl-1414.* hpdl1414$' "/lib/modules/${1##*/}/modules.alias"
	getent group hpdisp
	same "$(stat -c %a:%G /var/lib/hpdisp{,/saved} | xargs)" '755:root 2775:hpdisp'
	# This also leaves compiled code behind, which is_gone looks for.
	/usr/bin/python3 -Ic 'import hpdisp; hpdisp.displays()'
}

# The group stays, as files may belong to it. dpkg's and DKMS's records are theirs.
is_gone()
{
	quietly find /boot /lib/modules /etc/kernel /usr/src /usr/{,local/}{bin,lib,libexec,share} \
		/var/lib/dkms -maxdepth 5 -regextype egrep \
		-regex '.*/([^/]*hpdisp|(hdsp|hpdl|hcms)[0-9]|gpio-shift-register)[^/]*'
	[ ! -e /var/lib/hpdisp ]
	same "$(grep -l hpdl1414 /lib/modules/*/modules.alias)" ""
}

plain_install()
{
	useradd hpdisp-user
	SUDO_USER=hpdisp-user make_copy install
	is_installed "$old" /usr/local
	same "$(id -nG hpdisp-user)" "hpdisp-user hpdisp"
	userdel hpdisp-user
}

uninstall_from()
{
	make -C "$1" uninstall
	is_gone
	groupdel hpdisp
}

package_install()
{
	apt-get -qq update || say "some package lists are stale"
	cross apt-get -y --no-install-recommends install "$work"/deb/*.deb
	dkms status hpdisp | grep "${old##*/}.*: installed"
	is_installed "$old" /usr
}

package_is_guarded()
{
	refuses "installed as a package" make_copy uninstall PREFIX=/usr
	refuses "installed as a package" make_copy install-dkms
	is_installed "$old" /usr
}

package_purge()
{
	dpkg --purge hpdisp-dkms hpdisp-tools
	is_gone
}

clone_install()
{
	git clone --depth 1 "file://$TOP" "$scratch/clone"
	cross make -C "$scratch/clone" install-dkms KDIR="/lib/modules/${old##*/}/build"
	dkms status hpdisp | grep "${old##*/}.*: installed"
	is_installed "$old" /usr/local
}

# With the clone out of reach, and the hooks run as a kernel's package runs them.
kernel_update()
{
	mount -t tmpfs empty "$scratch/clone"
	trap 'umount "$scratch/clone"' EXIT
	dkms unbuild "hpdisp/$VERSION" -k "${old##*/}"
	rm -r "/lib/modules/${old##*/}" /boot/firmware/overlays/*
	add_kernel "$new"
	cross run-parts --exit-on-error --arg="${new##*/}" /etc/kernel/postinst.d
	is_installed "$new" /usr/local
}
