# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hpdl-2416.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago and Siemens LED displays of the 2416 family

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description:
  Modules of four characters on a write-only parallel bus, with a character ROM,
  RAM for text and cursors, and a blanking input. Modules share every line but
  CE, or WR on the SLx2016. The WR, CU, CLR and BL pins are active low.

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
      - description: 5x7 dots
        enum:
          - siemens,dlg2416
          - siemens,dlg3416
          - siemens,dlo2416
          - siemens,dlo3416
          - siemens,dlr2416
          - siemens,dlr3416
      - description: 5x7 dots, with no chip enable and no cursor
        enum:
          - siemens,slg2016
          - siemens,slo2016
          - siemens,slr2016
          - siemens,sly2016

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
      active low, but for a 3416's CE1 and CE2. With a decoder, this is its
      enable. Absent where a single module, or the decoder, is always enabled.
    minItems: 1
    maxItems: 64

  write-gpios:
    description:
      WR. An SLx2016 has a line for each module, or a decoder's enable.
    minItems: 1
    maxItems: 64

  cursor-select-gpios:
    description:
      CU, which also selects the control register of an HDLx. Absent where it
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

  pwms:
    description:
      A PWM on BL, in place of blank-gpios. The duty is the share of the time that
      is lit. The period is at most 400 us, or 100 us on an HDLx.
    maxItems: 1

  display-width-chars:
    minimum: 4
    maximum: 256
    multipleOf: 4

  rotation:
    const: 0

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
  select-gpios: true
  vdd-supply: true

required:
  - compatible
  - data-gpios
  - address-gpios
  - write-gpios

allOf:
  - $ref: avago,led-display-common.yaml#

  - if:
      required: [ select-gpios ]
    then:
      properties:
        chip-enable-gpios:
          maxItems: 1
        write-gpios:
          maxItems: 1

  - not:
      required: [ blank-gpios, pwms ]

  # BL restarts this part's scan.
  - if:
      properties:
        compatible:
          contains:
            const: avago,hpdl-2416
    then:
      properties:
        pwms: false

  - if:
      properties:
        compatible:
          contains:
            pattern: '^siemens,sl.2016$'
    then:
      properties:
        avago,select-idle: false
        chip-enable-gpios: false
        cursor-enable-gpios: false
        cursor-select-gpios: false
    else:
      properties:
        write-gpios:
          maxItems: 1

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
