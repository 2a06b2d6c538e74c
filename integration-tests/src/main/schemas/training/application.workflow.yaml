schema: application.schema.json
workflows:
  express:
    - state: saved
      event: submit
      transition_into: approved
      condition: {"<=": [{"var": "cost"}, 200]}
      metadata:
        roles: [applicant]
  audited:
    - roles/applicant.yaml
    - roles/auditor.yaml
