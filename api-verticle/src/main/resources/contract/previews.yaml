# Seeing a working copy as readers would: by a link that needs no login, and as a list of findings.
x-order: 32

paths:
  /preview:
    get:
      operationId: getPreview
      summary: Read a working copy as readers would see it
      tags: [Reading]
      x-access: public
      x-problems: [LINK_EXPIRED, NOT_FOUND]
      security: []
      parameters:
        - name: token
          in: query
          required: true
          description: From a preview link.
          schema: { type: string, maxLength: 100 }
      responses:
        "200":
          description: The entry in full, as if it were published now. A collection's has its `fields`.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/PublishedEntry" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/content/{type}/{id}/preview:
    post:
      operationId: createPreviewLink
      summary: Make a preview link
      description: >-
        For 24 hours, anyone with the link sees the current working copy. It ends sooner when it is
        revoked, or when its maker or the token that made it loses access to the entry.
      tags: [Entries]
      x-access: write_entries
      parameters:
        - $ref: "#/components/parameters/Type"
        - $ref: "#/components/parameters/Id"
      responses:
        "201":
          description: The link.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [id, url, token, expiresAt]
                properties:
                  id: { $ref: "#/components/schemas/Id" }
                  url: { type: string }
                  token: { type: string }
                  expiresAt: { $ref: "#/components/schemas/Time" }
        default: { $ref: "#/components/responses/Problem" }
    get:
      operationId: listPreviewLinks
      summary: List an entry's preview links that still work
      description: A link's address is not stored, so it cannot be shown again.
      tags: [Entries]
      x-access: read_entries
      parameters:
        - $ref: "#/components/parameters/Type"
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Page"
        - $ref: "#/components/parameters/Cursor"
        - $ref: "#/components/parameters/PageSize"
        - name: orderBy
          in: query
          explode: false
          description: "`expiresAt`, with `-asc` or `-desc`. By default `expiresAt-desc`."
          schema: { $ref: "#/components/schemas/Words" }
        - $ref: "#/components/parameters/Keyword"
        - name: search
          in: query
          description: Where the keyword is looked for, `madeBy` or `all`.
          schema: { type: string, default: all }
        - $ref: "#/components/parameters/Subset"
        - $ref: "#/components/parameters/QueryMode"
      responses:
        "200":
          description: A page of links.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [data, pagination]
                properties:
                  data:
                    type: array
                    items:
                      type: object
                      additionalProperties: false
                      required: [id, madeBy, expiresAt]
                      properties:
                        id: { $ref: "#/components/schemas/Id" }
                        madeBy: { type: string, nullable: true, description: Null for a link that version 1.0 made. }
                        expiresAt: { $ref: "#/components/schemas/Time" }
                  pagination: { $ref: "#/components/schemas/Pagination" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      operationId: revokePreviewLinks
      summary: Revoke all preview links of an entry
      tags: [Entries]
      x-access: write_entries
      parameters:
        - $ref: "#/components/parameters/Type"
        - $ref: "#/components/parameters/Id"
      responses:
        "200": { $ref: "#/components/responses/Affected" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/content/{type}/{id}/preview/{link}:
    delete:
      operationId: revokePreviewLink
      summary: Revoke one preview link
      tags: [Entries]
      x-access: write_entries
      parameters:
        - $ref: "#/components/parameters/Type"
        - $ref: "#/components/parameters/Id"
        - name: link
          in: path
          required: true
          schema: { $ref: "#/components/schemas/Id" }
      responses:
        "204": { $ref: "#/components/responses/Done" }
        default: { $ref: "#/components/responses/Problem" }

  /admin/check:
    post:
      operationId: checkBody
      summary: Find what readers would miss in a body
      description: Nothing is saved, and no other host is asked.
      tags: [Entries]
      x-access: write_entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [format, body]
              properties:
                format: { $ref: "#/components/schemas/Format" }
                body: { $ref: "#/components/schemas/Body" }
      responses:
        "200":
          description: The first 100 findings.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [findings, opening]
                properties:
                  findings:
                    type: array
                    items: { $ref: "#/components/schemas/Finding" }
                  opening: { type: string, description: The first words. They stand in for a missing excerpt. }
        default: { $ref: "#/components/responses/Problem" }

components:
  schemas:
    Finding:
      type: object
      additionalProperties: false
      required: [kind, subject, detail]
      properties:
        kind:
          type: string
          description: >-
            `missing_picture`, `blocked_embed`, `removed_element`, `removed_address`,
            `removed_attribute`, `removed_style`, `bad_formula`, `broken_link` or `missing_alt`.
            Later releases may add others.
        subject: { type: string, description: "The host, element, address, attribute, style property or formula." }
        detail: { type: string, description: What is wrong with a formula. }

x-examples:
  Finding.kind: broken_link
  Finding.subject: /the-old-pier
  Finding.detail: ""
  opening: The first ferry left at dawn.
  madeBy: News desk
