# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hdsp-0781.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago HDSP-078x, HDSP-079x, HDSP-088x and HDSP-098x LED digits

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description:
  Single numeric or hexadecimal digits, each with a four-bit latch and a decoder.
  Digits share every line but the latch enable. The over-range parts show a sign,
  a one and a point; they are bare LEDs behind external transistors, and either
  lead a row of digits or stand alone. The 5082-7300 series has the same pins.
  The TIL311 works alike, but its pin numbers differ from those given here.

properties:
  compatible:
    oneOf:
      - description: Numeric, with the point on the right
        enum:
          - avago,5082-7300
          - avago,hdsp-0781
          - avago,hdsp-0791
          - avago,hdsp-0881
          - avago,hdsp-0981
      - description: Numeric, with the point on the left
        enum:
          - avago,5082-7302
          - avago,hdsp-0782
          - avago,hdsp-0792
      - description: Over-range
        enum:
          - avago,5082-7304
          - avago,hdsp-0783
          - avago,hdsp-0883
          - avago,hdsp-0983
      - description: Hexadecimal
        enum:
          - avago,5082-7340
          - avago,hdsp-0784
          - avago,hdsp-0794
          - avago,hdsp-0884
          - avago,hdsp-0984
      - description: Hexadecimal, with a bare LED for a point on either side
        const: ti,til311

  data-gpios:
    items:
      - description: Input 1 (pin 8)
      - description: Input 2 (pin 1)
      - description: Input 4 (pin 2)
      - description: Input 8 (pin 3)

  latch-gpios:
    description:
      Latch enable (pin 5) of each digit, which is active low, or a decoder's enable.
    minItems: 1
    maxItems: 64

  dp-gpios:
    description:
      The decimal point (pin 4). On numeric parts it is an active-low input that
      the digits share and latch. On over-range parts the line switches the LED.
      On a TIL311 each line switches the right-hand point (pin 10) of one digit.
    minItems: 1
    maxItems: 64

  left-dp-gpios:
    description: As dp-gpios, for a TIL311's left-hand points (pin 4).
    minItems: 1
    maxItems: 64

  avago,dp-digits:
    description:
      The digits whose point is wired, counted from 0 in the order of latch-gpios.
      Absent where all are. On a TIL311 they rise, and each has its own line.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 64
    items:
      maximum: 63

  blank-gpios:
    description:
      Blanking control (pin 4) of hexadecimal parts, which is active high. Either
      one line for all digits or one line for each.
    minItems: 1
    maxItems: 64

  pwms:
    description:
      A PWM on the blanking pins of all digits, in place of blank-gpios. The duty
      is the share of the time that is lit, so pins that are wired directly take
      PWM_POLARITY_INVERTED. The period is at most 20 ms.
    maxItems: 1

  plus-gpios:
    description: Switch of the upright stroke (pin 1). A plus sign needs both strokes.
    maxItems: 1

  minus-gpios:
    description: Switch of the level stroke (pin 8).
    maxItems: 1

  one-gpios:
    description: Switch of the numeral one (pins 2 and 3).
    maxItems: 1

  over-range:
    description: An over-range part to the left of the digits. A disabled one is ignored.
    type: object
    additionalProperties: false

    properties:
      compatible:
        enum:
          - avago,5082-7304
          - avago,hdsp-0783
          - avago,hdsp-0883
          - avago,hdsp-0983

      plus-gpios:
        maxItems: 1

      minus-gpios:
        maxItems: 1

      one-gpios:
        maxItems: 1

      dp-gpios:
        maxItems: 1

      status: true

  display-width-chars:
    description: It counts the over-range cell too.
    maximum: 65

  rotation:
    const: 0

  avago,select-codes:
    description: The decoder's code for each digit.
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

$defs:
  some-led:
    anyOf:
      - required: [ plus-gpios ]
      - required: [ minus-gpios ]
      - required: [ one-gpios ]
      - required: [ dp-gpios ]

allOf:
  - $ref: avago,led-display-common.yaml#

  - if:
      required: [ select-gpios ]
    then:
      properties:
        latch-gpios:
          maxItems: 1

  - not:
      required: [ blank-gpios, pwms ]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - avago,5082-7304
              - avago,hdsp-0783
              - avago,hdsp-0883
              - avago,hdsp-0983
    then:
      $ref: '#/$defs/some-led'
      properties:
        avago,dp-digits: false
        data-gpios: false
        display-height-chars:
          const: 1
        display-width-chars:
          const: 1
        latch-gpios: false
        over-range: false
        select-gpios: false
    else:
      properties:
        minus-gpios: false
        one-gpios: false
        plus-gpios: false
      required:
        - data-gpios
        - latch-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - avago,5082-7340
              - avago,hdsp-0784
              - avago,hdsp-0794
              - avago,hdsp-0884
              - avago,hdsp-0984
    then:
      properties:
        dp-gpios: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - avago,5082-7340
                - avago,hdsp-0784
                - avago,hdsp-0794
                - avago,hdsp-0884
                - avago,hdsp-0984
                - ti,til311
    then:
      properties:
        blank-gpios: false
        pwms: false

  - if:
      properties:
        compatible:
          contains:
            const: ti,til311
    then:
      not:
        required: [ dp-gpios, left-dp-gpios ]
    else:
      properties:
        dp-gpios:
          maxItems: 1
        left-dp-gpios: false

  - if:
      required: [ 'avago,dp-digits' ]
    then:
      anyOf:
        - required: [ dp-gpios ]
        - required: [ left-dp-gpios ]

  - if:
      properties:
        over-range:
          properties:
            status:
              const: okay
      required:
        - over-range
    then:
      properties:
        over-range:
          $ref: '#/$defs/some-led'
        display-height-chars:
          const: 1

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "avago,hdsp-0781";
        label = "voltmeter";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>;
        latch-gpios = <&gpio 4 GPIO_ACTIVE_LOW>, <&gpio 5 GPIO_ACTIVE_LOW>,
                      <&gpio 6 GPIO_ACTIVE_LOW>;
        dp-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
        avago,dp-digits = <0 1>;

        over-range {
            compatible = "avago,hdsp-0783";
            plus-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
            minus-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
            one-gpios = <&gpio 18 GPIO_ACTIVE_HIGH>;
        };
    };
