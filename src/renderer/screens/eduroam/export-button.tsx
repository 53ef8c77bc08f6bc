import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Exported } from '../../../shared/eduroam';
import type { ExportFormat } from '../../../shared/wifi';
import { bridge } from '../../bridge';
import { Button } from '../../components/button';
import { useCommon } from '../../context';

interface Props {
  format: ExportFormat;
  /** Until the file is saved, saving it is the thing to do next. */
  isNext?: boolean;
  onSaved?: () => void;
}

export function ExportButton({ format, isNext, onSaved }: Props): ReactNode {
  const { exports } = useCommon().t.network;
  const [result, setResult] = useState<Exported>(null);
  const save = async (): Promise<void> => {
    setResult(null);
    const exported = await bridge.ask('wifi:export', { format });
    setResult(exported);
    if (exported?.ok) onSaved?.();
  };
  return (
    <div className="actions source">
      <Button variant={isNext ? 'primary' : 'plain'} icon={Download} onClick={() => void save()}>
        {exports[format]}
      </Button>
      <p role="status" className={result?.ok ? 'path hint' : 'problem'}>
        {result && (result.ok ? exports.saved(result.value) : exports.faults[result.fault])}
      </p>
    </div>
  );
}
