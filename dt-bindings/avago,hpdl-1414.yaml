# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hpdl-1414.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago HPDL-1414, and Siemens DL-1414 and DLx1414 LED displays

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description:
  Modules of four 16-segment characters on a write-only parallel bus, with text
  RAM and a 64-character ROM. Modules share every line but WR. The DL-1414 needs
  a write cycle that is three times as long. The DLx1414 has 5x7 dots, and lower
  case too.

properties:
  compatible:
    enum:
      - avago,hpdl-1414
      - siemens,dl1414
      - siemens,dlg1414
      - siemens,dlo1414
      - siemens,dlr1414

  data-gpios:
    description: D0 to D6.
    minItems: 7
    maxItems: 7

  address-gpios:
    items:
      - description: A0
      - description: A1

  write-gpios:
    description: WR of each module, which is active low, or a decoder's enable.
    minItems: 1
    maxItems: 64

  display-width-chars:
    minimum: 4
    maximum: 256
    multipleOf: 4

  rotation:
    const: 0

  avago,select-codes:
    description: The decoder's code for each module.
    $ref: /schemas/types.yaml#/definitions/uint32-array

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
        write-gpios:
          maxItems: 1

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "avago,hpdl-1414";
        data-gpios = <&expander 0 GPIO_ACTIVE_HIGH>, <&expander 1 GPIO_ACTIVE_HIGH>,
                     <&expander 2 GPIO_ACTIVE_HIGH>, <&expander 3 GPIO_ACTIVE_HIGH>,
                     <&expander 4 GPIO_ACTIVE_HIGH>, <&expander 5 GPIO_ACTIVE_HIGH>,
                     <&expander 6 GPIO_ACTIVE_HIGH>;
        address-gpios = <&expander 8 GPIO_ACTIVE_HIGH>, <&expander 9 GPIO_ACTIVE_HIGH>;
        write-gpios = <&expander 10 GPIO_ACTIVE_LOW>, <&expander 11 GPIO_ACTIVE_LOW>;
    };
