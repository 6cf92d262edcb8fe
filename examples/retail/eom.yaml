# The sample Space. Its company, people and data are made up.
format: 1
tier: domain
