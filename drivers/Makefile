# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_HPDISP)		+= hpdisp.o
obj-$(CONFIG_HPDISP_CHARLCD)	+= hpdisp-charlcd.o
obj-$(CONFIG_HDSP211X)		+= hdsp211x.o
obj-$(CONFIG_HPDL1414)		+= hpdl1414.o
obj-$(CONFIG_HDSP200X)		+= hdsp200x.o
obj-$(CONFIG_HDSP078X)		+= hdsp078x.o
obj-$(CONFIG_HPDL2416)		+= hpdl2416.o
obj-$(CONFIG_HCMS29XX)		+= hcms29xx.o
obj-$(CONFIG_GPIO_SHIFT_REGISTER) += gpio-shift-register.o

hpdisp-y := board.o register.o
hpdisp-y += $(addprefix ui/, cdev.o debugfs.o lcd.o led.o sysfs-dots.o sysfs-facts.o \
	sysfs-passes.o sysfs-settings.o sysfs-text.o sysfs.o)
hpdisp-y += $(addprefix core/, alarm.o display.o panel.o self-test.o)
hpdisp-y += $(addprefix bus/, claim.o decoder.o dimmer.o move.o node.o restore.o shift.o \
	supply.o)
hpdisp-y += $(addprefix bus/scan/, meter.o pacer.o plan.o scan.o sweep.o)
hpdisp-y += $(addprefix text/layout/, draw.o edit.o message.o number.o numeral.o \
	readout.o render.o row.o scroll.o shape.o state.o writer.o)
hpdisp-y += $(addprefix text/input/, attr.o command.o compose.o cursor.o decode.o \
	encoding.o escape.o fold.o pieces.o screen.o stream.o terminal.o)
hpdisp-y += $(addprefix text/font/, ascii.o charset.o cyrillic.o font.o greek.o \
	katakana.o latin-ext.o latin1.o lookalike.o symbols.o)

hpdisp-charlcd-y := ui/charlcd-adapter.o
gpio-shift-register-y := gpio/gpio-shift-register.o
hdsp211x-y := parts/glyph-cache.o

# Every other module is a family, and has the name of its file in parts/.
hpdisp-families := $(filter-out hpdisp hpdisp-charlcd gpio-%,$(basename $(obj-y) $(obj-m)))
$(foreach family,$(hpdisp-families),$(eval $(family)-y += parts/$(family).o))

CFLAGS_ui/charlcd-adapter.o := -I$(srctree)/drivers/auxdisplay

# For compat/. Stable kernels take in API changes, so a version number
# does not tell what a kernel has, and its headers do.
hpdisp-has = $(shell grep -qs '$(3)' $(srctree)/include/linux/$(2) && echo -DHPDISP_HAS_$(1))
hpdisp-features := \
	$(call hpdisp-has,CHARLCD_DRVDATA,../../drivers/auxdisplay/charlcd.h,drvdata_size) \
	$(call hpdisp-has,CONST_BIN_ATTR,sysfs.h,\*write\b.* const struct bin_attribute) \
	$(call hpdisp-has,GPIO_SET_STATUS,gpio/consumer.h,^int gpiod_set_value\b) \
	$(call hpdisp-has,GPIO_SET_RV,gpio/driver.h,\*set_multiple_rv) \
	$(call hpdisp-has,HEX_H,hex.h,hex2bin) \
	$(call hpdisp-has,HRTIMER_SETUP,hrtimer.h,void hrtimer_setup\b) \
	$(call hpdisp-has,PWM_MIGHT_SLEEP,pwm.h,pwm_apply_might_sleep) \
	$(call hpdisp-has,PWMCHIP_DEVICE,pwm.h,struct device dev;) \
	$(call hpdisp-has,PWMCHIP_PARENT,pwm.h,pwmchip_parent) \
	$(call hpdisp-has,QUOTED_NAMESPACE,module.h,MODULE_INFO.import_ns. ns)
ccflags-y += $(hpdisp-features)
