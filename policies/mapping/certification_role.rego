# METADATA
# title: A certification assignment has one role
# description: >-
#   A certification assignment attaches a certificate to something, such as a part. Its role says what the certificate
#   is for, such as 'safety approval'. The standard requires a role, and with none or several the receiver cannot tell
#   what it is.
# custom:
#   heading: A certification assignment does not have exactly one role
#   level: warning
#   help: point one role_association at the assignment, with an object_role that names the role
#   source: ISO/TS 10303-1044 Certification, clause 5.1.2.3
#   entities: [applied_certification_assignment]
package mapping.certification_role

deny contains {"instance": assignment, "message": message, "related": related} if {
	some assignment in step.refs("applied_certification_assignment")
	roles := step.user_refs(assignment, "role_association.item_with_role")
	message := fault(count(roles))
	related := [{"instance": role, "message": "gives it a role"} | some role in roles]
}

fault(0) := "this certification assignment has no role"

fault(roles) := $"this certification assignment has {roles} roles rather than one" if roles > 1
