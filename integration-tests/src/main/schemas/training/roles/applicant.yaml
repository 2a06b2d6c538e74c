- state: saved
  event: submit
  transition_into: submitted
  sequence: 1
  condition: {"<=": [{"var": "cost"}, 5000]}
  metadata:
    roles: [applicant]
    type: create
    required_parameters: [motivation]

- state: sent_back
  event: resubmit
  transition_into: submitted
  sequence: 1
  condition: {"<=": [{"var": "cost"}, 5000]}
  metadata:
    roles: [applicant]
    type: update
    required_parameters: [motivation]
