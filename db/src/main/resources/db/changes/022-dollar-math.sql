--liquibase formatted sql

--changeset broadsheet:dollar-math
ALTER TABLE site ADD dollar_math boolean NOT NULL DEFAULT false;
--rollback ALTER TABLE site DROP dollar_math;
