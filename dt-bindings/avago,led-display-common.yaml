# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,led-display-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HP/Avago LED character displays

maintainers:
  - hpdisp maintainers <maintainers@hpdisp.example>

description:
  One node is one display of at most 512 character cells, built from identical
  modules. Lists of bus lines start at bit 0. Lists with one line for each
  module run from left to right, then from top to bottom.

properties:
  label:
    description: A name that tells this display from others on the board.
    $ref: /schemas/types.yaml#/definitions/string

  vdd-supply:
    description: The supply of the modules, or of their LEDs where those have their own.

  display-height-chars:
    description: Number of rows. It must divide the number of modules.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64
    default: 1

  display-width-chars:
    description:
      Number of cells in each row. Where each module has a line of its own, the
      width follows from the wiring, and this property must agree with it.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 512

  linux,charlcd:
    description: This display is the system's one character LCD.
    type: boolean

  linux,boot-message:
    description: UTF-8 text that is shown from probe, before any program runs.
    $ref: /schemas/types.yaml#/definitions/string

  rotation:
    description:
      180 where the display is mounted upside down. That needs a part on which
      the host can set every dot.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  retain-state-shutdown:
    description:
      The display keeps its last text when the system shuts down. That needs a
      part that refreshes itself.
    type: boolean

  avago,settle-time-ns:
    description:
      Time that is added to every wait between edges, where long wires or level
      shifters make the lines slow.
    maximum: 5000
    default: 0

  default-brightness:
    description:
      The brightness that the display starts with, from 0 for dark up to its
      highest level, which is the default.
    $ref: /schemas/types.yaml#/definitions/uint32

  select-gpios:
    description:
      The inputs of a decoder, such as a 74HC138 or 74HC42, whose outputs are the
      modules' strobes. The list that would have a strobe for each module then
      has one line, which is the decoder's enable.
    minItems: 1
    maxItems: 6

  avago,select-codes:
    description:
      The code on select-gpios that chooses each module. No two are the same.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 64
    items:
      maximum: 63

  avago,select-idle:
    description:
      A code that chooses no module, for a decoder that is always enabled.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

dependencies:
  select-gpios: [ 'avago,select-codes' ]
  avago,select-codes: [ select-gpios ]
  avago,select-idle: [ select-gpios ]

additionalProperties: true
