openapi: 3.1.0
info: {title: Checkout, version: "1"}
paths:
  /payments:
    post:
      operationId: createPayment
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PaymentRequest"}
      responses:
        "200":
          description: The outcome of the payment.
          content:
            application/json:
              schema:
                required: [resultCode]
                additionalProperties: false
                properties:
                  resultCode: {type: string, enum: [Authorised, Refused]}
                  pspReference: {type: string}
                  refusalReason: {type: string}
components:
  schemas:
    PaymentRequest:
      required: [amount, reference, paymentMethod]
      properties:
        amount: {$ref: "#/components/schemas/Amount"}
        reference: {type: string, maxLength: 80}
        paymentMethod:
          oneOf:
            - $ref: "#/components/schemas/CardDetails"
            - $ref: "#/components/schemas/SepaDetails"
          discriminator:
            propertyName: type
            mapping: {scheme: CardDetails, sepadirectdebit: SepaDetails}
    Amount:
      required: [currency, value]
      properties:
        currency: {type: string, minLength: 3, maxLength: 3}
        value: {type: integer, format: int64, description: The amount in minor units.}
    CardDetails:
      required: [type, encryptedCardNumber]
      properties:
        type: {type: string}
        encryptedCardNumber: {type: string}
        holderName: {type: string}
    SepaDetails:
      required: [type, iban]
      properties:
        type: {type: string}
        iban: {type: string}
