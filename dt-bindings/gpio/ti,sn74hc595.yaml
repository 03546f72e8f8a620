# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/gpio/ti,sn74hc595.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Chains of 74HC595, 4094 and 74HC164 shift registers

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description: |
  Registers of eight outputs each, in one chain. Line 0 is the first output of the
  register nearest the host, and line 8 is that of the next.

  The chain is loaded through GPIO lines, or by an SPI controller whose chip
  select is the latch. A 4094's latch is open while that is high, and a 74HC164
  has none, so those two cannot share an SPI bus. A 74HC164's outputs ripple as it
  is loaded, so they cannot be strobes.

properties:
  compatible:
    enum:
      - ti,cd4094
      - ti,sn74hc164
      - ti,sn74hc595

  reg:
    maxItems: 1

  gpio-controller: true

  '#gpio-cells':
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 256

  registers-number:
    description: The number of registers in the chain.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32

  data-gpios:
    description: The serial input of the first register.
    maxItems: 1

  clock-gpios:
    description: The shift clock. Data shifts as the line is asserted.
    maxItems: 1

  latch-gpios:
    description: RCLK of a 74HC595, or the strobe of a 4094. Both are active high.
    maxItems: 1

  enable-gpios:
    description:
      The output enable, which is active low on a 74HC595 and active high on a
      4094. It is asserted once the initial states have been latched.
    maxItems: 1

  lines-initial-states:
    description:
      A bit for each line, set where the output starts high. The first cell has
      lines 0 to 31, and there is a cell for every 32 lines. Without it all start
      low.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 8

patternProperties:
  '-hog(-[0-9]+)?$':
    type: object
    required:
      - gpio-hog

required:
  - compatible
  - gpio-controller
  - '#gpio-cells'
  - registers-number

allOf:
  - if:
      required: [ reg ]
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        clock-gpios: false
        data-gpios: false
        latch-gpios: false
    else:
      required:
        - clock-gpios
        - data-gpios

  - if:
      properties:
        compatible:
          contains:
            const: ti,sn74hc164
    then:
      properties:
        latch-gpios: false
    else:
      anyOf:
        - required: [ reg ]
        - required: [ latch-gpios ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    shift-register {
        compatible = "ti,sn74hc595";
        gpio-controller;
        #gpio-cells = <2>;
        registers-number = <3>;
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        clock-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        latch-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 7 GPIO_ACTIVE_LOW>;
        lines-initial-states = <0x0003ff>;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        gpio@0 {
            compatible = "ti,cd4094";
            reg = <0>;
            spi-max-frequency = <250000>;
            gpio-controller;
            #gpio-cells = <2>;
            registers-number = <2>;
        };
    };
