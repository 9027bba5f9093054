_schema-version: 3.3.0
ID: tagwerk
version: 0.1.0
description: Working-time service
parameters:
  enable-parallel-deployments: true

build-parameters:
  before-all:
    - builder: custom
      commands:
        - npm ci
        - npx cds build --production

modules:
  - name: tagwerk-srv
    type: nodejs
    path: gen/srv
    parameters:
      buildpack: nodejs_buildpack
      memory: 1024M
      disk-quota: 2048M
      # A restart does not bring a database back, so only readiness depends on it.
      health-check-type: http
      health-check-http-endpoint: /health/live
      readiness-health-check-type: http
      readiness-health-check-http-endpoint: /health
      # Or a deployment would drop what `cf set-env` has set.
      keep-existing:
        env: true
    properties:
      CDS_REQUIRES_AUTH_KIND: xsuaa
      TAGWERK_URL: ~{app-api/app-protocol}://~{app-api/app-uri}
      TAGWERK_UI5_URL: cdn
    build-parameters:
      builder: custom
      # The platform's buildpack compiles native modules for its own system.
      commands: []
    deployed-after:
      - tagwerk-db-deployer
    provides:
      - name: srv-api
        properties:
          srv-url: ${default-url}
    requires:
      - name: app-api
      - name: tagwerk-auth
      - name: tagwerk-identity
      - name: tagwerk-db
      - name: tagwerk-logging

  - name: tagwerk-db-deployer
    type: hdb
    path: gen/db
    parameters:
      buildpack: nodejs_buildpack
    requires:
      - name: tagwerk-db
      - name: tagwerk-logging

  - name: tagwerk
    type: approuter.nodejs
    path: app/router
    parameters:
      keep-existing:
        env: true
        routes: true
      memory: 256M
      disk-quota: 512M
    properties:
      # As long as the destination's timeout. By default a client that waits is dropped after two minutes.
      INCOMING_CONNECTION_TIMEOUT: 600000
    build-parameters:
      builder: npm-ci
    provides:
      - name: app-api
        properties:
          app-protocol: ${protocol}
          app-uri: ${default-uri}
    requires:
      - name: srv-api
        group: destinations
        properties:
          name: srv-api
          url: ~{srv-url}
          forwardAuthToken: true
          # Large imports and exports take longer than the default 30 seconds.
          timeout: 600000
      - name: tagwerk-auth
      - name: tagwerk-identity
      - name: tagwerk-logging

resources:
  - name: tagwerk-auth
    type: org.cloudfoundry.managed-service
    requires:
      - name: app-api
    parameters:
      service: xsuaa
      service-plan: application
      path: ./xs-security.json
      config:
        xsappname: tagwerk-${org}-${space}
        tenant-mode: dedicated
        oauth2-configuration:
          credential-types:
            - binding-secret
          redirect-uris:
            - ~{app-api/app-protocol}://~{app-api/app-uri}/**
        role-collections:
          - name: Tagwerk Employee (${org}-${space})
            role-template-references:
              - $XSAPPNAME.TimeTrackingUser
          - name: Tagwerk Approver (${org}-${space})
            role-template-references:
              - $XSAPPNAME.TimeTrackingUser
              - $XSAPPNAME.TimeTrackingApprover
          - name: Tagwerk Admin (${org}-${space})
            role-template-references:
              - $XSAPPNAME.TimeTrackingUser
              - $XSAPPNAME.TimeTrackingAdmin

  # An extension cannot add a resource, so ias.mtaext turns this one on.
  - name: tagwerk-identity
    type: org.cloudfoundry.managed-service
    active: false
    requires:
      - name: app-api
    parameters:
      service: identity
      service-plan: application
      config:
        display-name: Tagwerk (${org}-${space})
        oauth2-configuration:
          token-policy:
            access-token-format: jwt
          redirect-uris:
            - ~{app-api/app-protocol}://~{app-api/app-uri}/login/callback
            - ~{app-api/app-protocol}://~{app-api/app-uri}/login/callback?authType=ias
          post-logout-redirect-uris:
            - ~{app-api/app-protocol}://~{app-api/app-uri}/signed-out.html
        assertion-attributes:
          email: mail
          email_verified: mailVerified
          groups: companyGroups
          user_uuid: userUuid
        provided-apis:
          - name: TimeTrackingAdmin
            description: Keeps people, contracts and settings

  - name: tagwerk-db
    type: com.sap.xs.hdi-container
    parameters:
      service: hana
      service-plan: hdi-shared

  - name: tagwerk-logging
    type: org.cloudfoundry.managed-service
    parameters:
      service: application-logs
      service-plan: lite
