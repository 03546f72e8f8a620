# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hdsp-2000.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago HDSP-200x and Infineon HDSP-200xLP LED displays

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description: |
  Modules of four 5x7 characters around a 28-bit shift register, which holds one
  column of each character. The host lights the five columns in turn through
  external transistors. Modules form one chain, which the data enters at the
  top left.

  The chain is loaded through two GPIO lines, or by an SPI controller. The part
  has no chip select, so it cannot share an SPI bus.

properties:
  compatible:
    enum:
      - avago,hdsp-2000
      - avago,hdsp-2001
      - avago,hdsp-2002
      - avago,hdsp-2003
      - infineon,hdsp-2000lp
      - infineon,hdsp-2001lp
      - infineon,hdsp-2002lp
      - infineon,hdsp-2003lp

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The LP parts work at up to 5 MHz.

  spi-cpha:
    description: Implied, because the part shifts on the second clock edge.
    type: boolean

  spi-cpol:
    description: The clock passes through an inverter.
    type: boolean

  data-gpios:
    description: Data input of the first module.
    maxItems: 1

  clock-gpios:
    description: Clock of all modules. Data shifts on the falling edge at the pin.
    maxItems: 1

  column-gpios:
    description:
      The switches of columns 1 to 5, left first. An asserted line powers its
      column, so a line that drives a PNP transistor directly is active low.
    minItems: 5
    maxItems: 5

  blank-gpios:
    description: VB, which is active low. Absent where it is tied high.
    maxItems: 1

  refresh-rate-hz:
    description: How often each column is lit.
    minimum: 100
    maximum: 1000
    default: 100

  avago,heat-sink:
    description:
      The modules are cooled well enough to light more than the rated 20 dots a
      character at full brightness.
    type: boolean

  display-width-chars:
    minimum: 4
    multipleOf: 4

  avago,settle-time-ns: true
  default-brightness: true
  display-height-chars: true
  label: true
  linux,boot-message: true
  linux,charlcd: true
  rotation: true
  vdd-supply: true

required:
  - compatible
  - column-gpios
  - display-width-chars

allOf:
  - $ref: avago,led-display-common.yaml#
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        clock-gpios: false
        data-gpios: false
    else:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
      required:
        - clock-gpios
        - data-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "infineon,hdsp-2002lp";
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        clock-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        column-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                       <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                       <&gpio 26 GPIO_ACTIVE_HIGH>;
        blank-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
        display-width-chars = <8>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "avago,hdsp-2000";
            reg = <0>;
            spi-max-frequency = <2000000>;
            column-gpios = <&gpio 4 GPIO_ACTIVE_LOW>, <&gpio 5 GPIO_ACTIVE_LOW>,
                           <&gpio 6 GPIO_ACTIVE_LOW>, <&gpio 7 GPIO_ACTIVE_LOW>,
                           <&gpio 8 GPIO_ACTIVE_LOW>;
            display-width-chars = <12>;
            refresh-rate-hz = <200>;
        };
    };
