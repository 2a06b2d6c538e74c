# A plain schema, in YAML, that refers to a file in another folder.
type: object
description: An order.
required: [weight]
properties:
  weight: {type: integer}
  express: {type: boolean}
  courier: {type: string}
  pallet: {type: string}
  size:
    enum: [small, large]
  lines:
    type: array
    items:
      $ref: ../line.json
  prices:
    type: object
    additionalProperties: {type: number, minimum: 0}
  contact:
    oneOf:
      - {type: string, format: email}
      - {type: integer}
if:
  properties:
    weight: {minimum: 100}
then:
  required: [pallet]
else:
  required: [courier]
