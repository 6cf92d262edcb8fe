import { ACTIVE, actorOf, BOOTSTRAP_EMAIL } from '@/server/auth';
import type { JobDefinition } from '@/server/jobs';
import { accessOf } from '@/server/policy';
import { pathOf } from './link';

const TIMEOUT_MS = 20_000;

export const mailJob: JobDefinition<{ notificationId: string; userId: string }> = {
  name: 'notification.mail',
  attempts: 12,
  async run(studio, { notificationId, userId }) {
    const { EOM_SMTP_URL: url, EOM_MAIL_FROM: from } = studio.config;
    const recipient = await studio.db.notificationRecipient.findFirst({
      where: {
        notificationId,
        userId,
        user: { ...ACTIVE, wantsMail: true, email: { not: BOOTSTRAP_EMAIL } },
      },
      include: { user: true, notification: { include: { space: true } } },
    });
    if (!url || !recipient) return;
    const { user, notification } = recipient;
    const { space, title, body } = notification;
    const decide = await accessOf({ studio, actor: actorOf(user), space });
    if (!decide('space.read').allowed) return;

    const { createTransport } = await import('nodemailer');
    const { hostname } = new URL(studio.url);
    const footer = `-- \nTurn these messages off at ${studio.url}/account`;
    const timeouts = { connectionTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS };
    await createTransport({ url, ...timeouts }).sendMail({
      from: from ?? { name: 'EOM Studio', address: `eom@${hostname}` },
      to: { name: user.name, address: user.email },
      subject: `[${space.name}] ${title}`.replace(/[\p{Cc}\s]+/gu, ' '),
      text: [title, body, studio.url + pathOf(notification), footer].filter(Boolean).join('\n\n'),
      // The same on every try, so that a mailbox can drop a repeat.
      messageId: `<${notificationId}.${userId}@${hostname}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  },
};
