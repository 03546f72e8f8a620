# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hcms-2901.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Avago HCMS-29xx and HCMS-39xx LED displays

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description: |
  Packages of 1x4, 1x8 or 2x8 5x7 characters. Each four characters have an IC
  that holds their dots in a shift register and refreshes them. The ICs form one
  chain, which the data enters at the bottom right, and which runs leftwards
  through each row and then on to the right end of the row above.

  The chain is loaded through GPIO lines, or by an SPI controller whose chip
  select is CE. The display is one package unless the node gives its size.

properties:
  compatible:
    enum:
      - avago,hcms-2901
      - avago,hcms-2902
      - avago,hcms-2903
      - avago,hcms-2904
      - avago,hcms-2905
      - avago,hcms-2911
      - avago,hcms-2912
      - avago,hcms-2913
      - avago,hcms-2914
      - avago,hcms-2915
      - avago,hcms-2921
      - avago,hcms-2922
      - avago,hcms-2923
      - avago,hcms-2924
      - avago,hcms-2925
      - avago,hcms-2961
      - avago,hcms-2962
      - avago,hcms-2963
      - avago,hcms-2964
      - avago,hcms-2965
      - avago,hcms-2971
      - avago,hcms-2972
      - avago,hcms-2973
      - avago,hcms-2974
      - avago,hcms-2975
      - avago,hcms-3902
      - avago,hcms-3904
      - avago,hcms-3906
      - avago,hcms-3907
      - avago,hcms-3912
      - avago,hcms-3914
      - avago,hcms-3916
      - avago,hcms-3917
      - avago,hcms-3962
      - avago,hcms-3964
      - avago,hcms-3966
      - avago,hcms-3967
      - avago,hcms-3972
      - avago,hcms-3974
      - avago,hcms-3976
      - avago,hcms-3977

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The parts work at up to 4 MHz on any supply.

  spi-cpol:
    description: The clock passes through an inverter.
    type: boolean

  spi-cs-high:
    description: CE passes through an inverter.
    type: boolean

  data-gpios:
    description: DIN of the last package.
    maxItems: 1

  clock-gpios:
    description: CLK of all packages. Data shifts on the rising edge at the pin.
    maxItems: 1

  chip-enable-gpios:
    description: CE of all packages, which is active low.
    maxItems: 1

  register-select-gpios:
    description: RS, which is high for control words and low for dots.
    maxItems: 1

  reset-gpios:
    description: RST, which is active low. Absent where the host does not drive it.
    maxItems: 1

  blank-gpios:
    description: BL, which is active high. Absent where it is tied low.
    maxItems: 1

  avago,heat-sink:
    description:
      The board's cooling and LED supply keep each IC within its power rating
      with every dot lit at full brightness.
    type: boolean

  vdd-supply:
    description:
      VLED. VLOGIC may share it only on GPIO lines, since an SPI controller would
      go on driving the inputs of a part without power.

  display-width-chars:
    minimum: 4
    multipleOf: 4

  avago,settle-time-ns: true
  default-brightness: true
  display-height-chars: true
  label: true
  linux,boot-message: true
  linux,charlcd: true
  retain-state-shutdown: true
  rotation: true

required:
  - compatible
  - register-select-gpios

allOf:
  - $ref: avago,led-display-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            pattern: '^avago,hcms-[23]9[127]'
    then:
      properties:
        display-width-chars:
          minimum: 8
          multipleOf: 8
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        chip-enable-gpios: false
        clock-gpios: false
        data-gpios: false
    else:
      properties:
        spi-cpol: false
        spi-cs-high: false
        spi-max-frequency: false
      required:
        - chip-enable-gpios
        - clock-gpios
        - data-gpios

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "avago,hcms-2912";
        data-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        clock-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        chip-enable-gpios = <&gpio 8 GPIO_ACTIVE_LOW>;
        register-select-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "avago,hcms-3906";
            reg = <0>;
            spi-max-frequency = <2000000>;
            register-select-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            blank-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
            display-width-chars = <24>;
        };
    };
