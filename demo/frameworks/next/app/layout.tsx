import type { ReactNode } from 'react';
import 'roving-elements/base.css';

export const metadata = { title: 'roving-elements in Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
