# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hpdl-2416.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago HPDL-2416 and HDLx-2416, and Siemens DL2416T and DL3416 LED displays

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description:
  Modules of four characters on a write-only parallel bus, with a character ROM,
  RAM for text and cursors, and a blanking input. Modules share every line but
  CE. The WR, CU, CLR and BL pins are active low.

allOf:
  - $ref: avago,led-display-common.yaml#

properties:
  compatible:
    oneOf:
      - description: 16 segments
        enum:
          - avago,hpdl-2416
          - siemens,dl2416t
          - siemens,dl3416
      - description: 5x7 dots, with a control register
        enum:
          - avago,hdla-2416
          - avago,hdlg-2416
          - avago,hdlo-2416
          - avago,hdls-2416
          - avago,hdlu-2416
          - avago,hdly-2416

  data-gpios:
    description: D0 to D6.
    minItems: 7
    maxItems: 7

  address-gpios:
    items:
      - description: A0
      - description: A1

  chip-enable-gpios:
    description:
      One chip enable of each module, whose others are tied active. They are
      active low, but for the DL3416's CE1 and CE2.
    minItems: 1
    maxItems: 64

  write-gpios:
    description: WR.
    maxItems: 1

  cursor-select-gpios:
    description:
      CU, which also selects the control register of a 5x7 part. Absent where it
      is tied high.
    maxItems: 1

  cursor-enable-gpios:
    description: CUE, which is active high. Absent where it is tied low.
    maxItems: 1

  clear-gpios:
    description: CLR. Absent where it is tied high.
    maxItems: 1

  blank-gpios:
    description: BL. Absent where it is tied high.
    maxItems: 1

  display-width-chars:
    minimum: 4
    maximum: 256
    multipleOf: 4

  rotation:
    const: 0

  avago,settle-time-ns: true
  display-height-chars: true
  label: true
  linux,boot-message: true
  linux,charlcd: true
  retain-state-shutdown: true
  vdd-supply: true

required:
  - compatible
  - data-gpios
  - address-gpios
  - chip-enable-gpios
  - write-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "avago,hdlg-2416";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>;
        chip-enable-gpios = <&gpio 4 GPIO_ACTIVE_LOW>, <&gpio 5 GPIO_ACTIVE_LOW>;
        write-gpios = <&gpio 8 GPIO_ACTIVE_LOW>;
        cursor-select-gpios = <&gpio 7 GPIO_ACTIVE_LOW>;
        blank-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
    };
