# The site's settings.
x-order: 40

tags:
  - name: Site
    description: The site as a whole.

x-permissions:
  manage_settings: { lowestRole: admin, scopes: [manage] }

x-audit-kinds: [settings]

paths:
  /site:
    get:
      operationId: getSite
      summary: Read the site's settings
      tags: [Site]
      x-access: public
      security: []
      responses:
        "200": { $ref: "#/components/responses/Site" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/settings:
    get:
      operationId: getSettings
      summary: Read the site's settings, to edit them
      tags: [Site]
      x-access: manage_settings
      responses:
        "200": { $ref: "#/components/responses/Settings" }
        default: { $ref: "#/components/responses/Problem" }
    patch:
      operationId: editSettings
      summary: Edit the site's settings
      description: To change `auditRetentionDays`, a token also needs the scope `users`.
      tags: [Site]
      x-access: manage_settings
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                title: { type: string, maxLength: 150 }
                description: { $ref: "#/components/schemas/Blurb" }
                language:
                  type: string
                  maxLength: 35
                  description: A BCP 47 tag, such as `en` or `pt-BR`.
                timeZone: { type: string, maxLength: 64, description: Such as `Europe/Berlin`. }
                postsPerPage: { type: integer, minimum: 1, maximum: 100 }
                accentColor: { type: string, maxLength: 7, description: "Such as `#a3301c`." }
                navigation: { $ref: "#/components/schemas/Navigation" }
                embedHosts: { $ref: "#/components/schemas/EmbedHosts" }
                logo: { $ref: "#/components/schemas/ImageId" }
                icon: { $ref: "#/components/schemas/ImageId" }
                contentSecurityPolicy:
                  type: string
                  maxLength: 2000
                  description: "Directives to add, such as `script-src https://stats.example`."
                requireTwoFactor: { type: boolean }
                autosaveRetentionDays: { $ref: "#/components/schemas/RetentionDays" }
                auditRetentionDays: { $ref: "#/components/schemas/RetentionDays" }
                dollarMath: { $ref: "#/components/schemas/DollarMath" }
      responses:
        "200": { $ref: "#/components/responses/Settings" }
        default: { $ref: "#/components/responses/Problem" }

components:
  responses:
    Site:
      description: The settings.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Site" }
    Settings:
      description: The settings, with those that are not public.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Settings" }

  schemas:
    Site:
      type: object
      additionalProperties: false
      required: [title, description, language, direction, timeZone, postsPerPage, accentColor, navigation, embedHosts, logo, icon, contentSecurityPolicy]
      properties:
        title: { type: string }
        description: { type: string }
        language: { type: string }
        direction: { type: string, enum: [ltr, rtl] }
        timeZone: { type: string }
        postsPerPage: { type: integer }
        accentColor: { type: string }
        navigation: { $ref: "#/components/schemas/Navigation" }
        embedHosts: { $ref: "#/components/schemas/EmbedHosts" }
        logo: { $ref: "#/components/schemas/MediaOrNull" }
        icon: { $ref: "#/components/schemas/MediaOrNull" }
        contentSecurityPolicy: { type: string, description: What the owner adds to the site's policy. }
    Settings:
      type: object
      additionalProperties: false
      required: [title, description, language, direction, timeZone, postsPerPage, accentColor, navigation, embedHosts, logo, icon, contentSecurityPolicy, requireTwoFactor, autosaveRetentionDays, auditRetentionDays, dollarMath]
      properties:
        title: { type: string }
        description: { type: string }
        language: { type: string }
        direction: { type: string, enum: [ltr, rtl] }
        timeZone: { type: string }
        postsPerPage: { type: integer }
        accentColor: { type: string }
        navigation: { $ref: "#/components/schemas/Navigation" }
        embedHosts: { $ref: "#/components/schemas/EmbedHosts" }
        logo: { $ref: "#/components/schemas/MediaOrNull" }
        icon: { $ref: "#/components/schemas/MediaOrNull" }
        contentSecurityPolicy: { type: string, description: What the owner adds to the site's policy. }
        requireTwoFactor: { type: boolean }
        autosaveRetentionDays: { $ref: "#/components/schemas/RetentionDays" }
        auditRetentionDays: { $ref: "#/components/schemas/RetentionDays" }
        dollarMath: { $ref: "#/components/schemas/DollarMath" }
    DollarMath:
      type: boolean
      description: Whether `$…$` is a formula in Markdown. A change renders the stored texts again.
    RetentionDays:
      type: integer
      minimum: 0
      maximum: 36500
      description: For how many days they are kept. 0 is for ever.
    Navigation:
      type: array
      maxItems: 20
      items:
        type: object
        additionalProperties: false
        required: [label, url]
        properties:
          label: { type: string, maxLength: 60 }
          url:
            type: string
            maxLength: 2000
            description: A path on this site, or an http, https, mailto or tel address.
    EmbedHosts:
      type: array
      maxItems: 100
      items: { type: string, maxLength: 253 }
      description: The hosts whose iframes are shown in entries.

x-examples:
  editSettings.title: The Coast Review
  Site.title: The Coast Review
  Settings.title: The Coast Review
  language: en
  timeZone: Europe/Berlin
  postsPerPage: 10
  accentColor: "#a3301c"
  label: Harbour
  embedHosts: player.example.com
  contentSecurityPolicy: ""
  autosaveRetentionDays: 0
  auditRetentionDays: 0
  dollarMath: false
