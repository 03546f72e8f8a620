# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hdsp-2112.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago HDSP-211x, 212x, 250x and 253x, and Siemens PDSP188x LED displays

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description:
  Modules of eight 5x7 characters on a parallel bus, with a character ROM and
  RAM for text, flash attributes and 16 user-defined characters. Modules share
  every line but CE, and perhaps WR. The CE, WR, RD, FL and RST pins are active
  low.

properties:
  compatible:
    enum:
      - avago,hdsp-2107
      - avago,hdsp-2110
      - avago,hdsp-2111
      - avago,hdsp-2112
      - avago,hdsp-2113
      - avago,hdsp-2121
      - avago,hdsp-2122
      - avago,hdsp-2123
      - avago,hdsp-2500
      - avago,hdsp-2501
      - avago,hdsp-2502
      - avago,hdsp-2503
      - avago,hdsp-2504
      - avago,hdsp-2530
      - avago,hdsp-2531
      - avago,hdsp-2532
      - avago,hdsp-2533
      - avago,hdsp-2534
      - siemens,pdsp1880
      - siemens,pdsp1881
      - siemens,pdsp1882
      - siemens,pdsp1883
      - siemens,pdsp1884

  data-gpios:
    description: D0 to D7, or D0 to D6 where D7 is tied low.
    minItems: 7
    maxItems: 8

  address-gpios:
    description: A0 to A4. A4, or both A3 and A4, may be tied high and left out.
    minItems: 3
    maxItems: 5

  chip-enable-gpios:
    description:
      CE of each module, or a decoder's enable. Absent where the decoder is
      always enabled.
    minItems: 1
    maxItems: 64

  write-gpios:
    description:
      WR, as one line for all modules or one for each. Absent where each module's
      WR is tied to its CE.
    minItems: 1
    maxItems: 64

  read-gpios:
    description:
      RD. Absent where it is tied high. During a read the module drives the data
      bus to 5 V.
    maxItems: 1

  flash-gpios:
    description: FL. Absent where it is tied high.
    maxItems: 1

  reset-gpios:
    description: RST. Absent where the host cannot reset the modules.
    maxItems: 1

  clock-frequency:
    description:
      Rate of an external clock on CLK, with CLS low. Absent with the internal
      oscillator.
    minimum: 1000
    maximum: 10000000

  avago,heat-sink:
    description:
      The modules are cooled well enough to light more than the rated 20 dots a
      character at full brightness.
    type: boolean

  display-width-chars:
    minimum: 8
    multipleOf: 8

  avago,select-codes:
    description: The decoder's code for each module.
    $ref: /schemas/types.yaml#/definitions/uint32-array

  avago,select-idle:
    description: The decoder's code for no module.
    $ref: /schemas/types.yaml#/definitions/uint32

  avago,settle-time-ns: true
  default-brightness: true
  display-height-chars: true
  label: true
  linux,boot-message: true
  linux,charlcd: true
  retain-state-shutdown: true
  rotation: true
  select-gpios: true
  vdd-supply: true

required:
  - compatible
  - data-gpios
  - address-gpios

dependencies:
  read-gpios: [ write-gpios ]

allOf:
  - $ref: avago,led-display-common.yaml#

  - if:
      required: [ select-gpios ]
    then:
      properties:
        chip-enable-gpios:
          maxItems: 1

  # The address may move only while no module is selected.
  - anyOf:
      - required: [ chip-enable-gpios ]
      - required: [ 'avago,select-idle', write-gpios ]

  # Turned characters are user-defined ones, which need the whole bus.
  - if:
      properties:
        rotation:
          const: 180
      required:
        - rotation
    then:
      properties:
        address-gpios:
          minItems: 5
        data-gpios:
          minItems: 8

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "avago,hdsp-2112";
        label = "front-panel";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>, <&gpio 10 GPIO_ACTIVE_HIGH>,
                        <&gpio 11 GPIO_ACTIVE_HIGH>, <&gpio 12 GPIO_ACTIVE_HIGH>,
                        <&gpio 13 GPIO_ACTIVE_HIGH>;
        chip-enable-gpios = <&gpio 5 GPIO_ACTIVE_LOW>, <&gpio 6 GPIO_ACTIVE_LOW>;
        write-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        flash-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        display-height-chars = <2>;
        vdd-supply = <&reg_5v0>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Six modules behind a 74HC42 */
    display {
        compatible = "avago,hdsp-2112";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>, <&gpio 10 GPIO_ACTIVE_HIGH>,
                        <&gpio 11 GPIO_ACTIVE_HIGH>;
        write-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        select-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>, <&gpio 6 GPIO_ACTIVE_HIGH>,
                       <&gpio 7 GPIO_ACTIVE_HIGH>;
        avago,select-codes = <0 1 2 3 4 5>;
        avago,select-idle = <7>;
    };
